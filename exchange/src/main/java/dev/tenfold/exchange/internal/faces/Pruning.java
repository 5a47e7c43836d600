package dev.tenfold.exchange.internal.faces;

import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Closes groups that lie too deep, and all that is too small, into boxes of their mean colour. */
final class Pruning {
  /** Uses of a volume whose scales differ by less than a step are closed alike, and stay shared. */
  private static final double STEPS_A_DOUBLING = 8;

  private static final long MOST_PLACEMENTS = 10_000_000;

  private record PrunedUse(Volume volume, Rgb paint, int depth, Vector3dc scaleSteps) {}

  private final ExportCounts counts;
  private final double minSize;
  private final Map<PrunedUse, Volume> opened = new HashMap<>();
  private final Map<PaintedVolume, Volume> closed = new HashMap<>();
  private final SurfaceTints tints = new SurfaceTints();
  private long placements;

  private Pruning(ExportCounts counts, double minSize) {
    this.counts = counts;
    this.minSize = minSize;
  }

  static ClippedInstance of(ClippedInstance top, ExportCounts counts, int depth, double minSize) {
    Vector3d scale = Matrices.scale(top.matrix()).absolute();
    return top.withVolume(
        new Pruning(counts, minSize).pruned(top.volume(), top.paint(), depth, scale));
  }

  private Volume pruned(Volume volume, Rgb above, int depth, Vector3dc scale) {
    // A lone box, however it is cut, costs no more than the box that would stand for it.
    boolean cheap = counts.of(volume).solids <= 1 && counts.of(volume).triangles <= 12;
    if (cheap || (minSize == 0 && depth >= volume.depth())) {
      return volume;
    }
    Rgb paint = counts.of(volume).takesPaint ? above : Rgb.GREY;
    Vector3d edges = scale.mul(volume.size(), new Vector3d());
    if ((depth == 0 && !volume.isSolid()) || edges.get(edges.maxComponent()) < minSize) {
      return closed(volume, paint);
    }
    if (volume.isSolid()) {
      return volume;
    }
    Vector3d steps = new Vector3d();
    for (int k = 0; k < 3 && minSize > 0; k++) {
      steps.setComponent(
          k, Math.floor(STEPS_A_DOUBLING * StrictMath.log(scale.get(k)) / StrictMath.log(2) + 0.5));
    }
    PrunedUse use = new PrunedUse(volume, paint, Math.min(depth, volume.depth()), steps);
    Volume known = opened.get(use);
    if (known == null) {
      known = withPrunedChildren(volume, paint, depth, scale);
      opened.put(use, known);
    }
    return known;
  }

  private Volume withPrunedChildren(Volume volume, Rgb paint, int depth, Vector3dc scale) {
    DeepStack.stopIfCancelled();
    placements += volume.children().size();
    if (placements > MOST_PLACEMENTS) {
      throw new TooLargeException();
    }
    List<Placement> children = new ArrayList<>();
    for (Placement child : volume.children()) {
      Vector3d below = Matrices.scale(new Matrix4x3d().scaling(scale).mul(Matrices.of(child)));
      Volume kept = pruned(child.volume(), paint(child, paint), depth - 1, below.absolute());
      children.add(kept.equals(child.volume()) ? child : child.withVolume(kept));
    }
    return children.equals(volume.children()) ? volume : volume.withChildren(children);
  }

  private static Rgb paint(Placement child, Rgb above) {
    return child.paint() == null ? above : child.paint();
  }

  private Volume closed(Volume volume, Rgb paint) {
    PaintedVolume key = counts.painted(volume, paint);
    Volume box = closed.get(key);
    if (box == null) {
      box = Volume.solid(volume.name(), volume.size()).withColor(meanColor(volume, paint));
      closed.put(key, box);
    }
    return box;
  }

  /**
   * The colour that a group fades into: its own, or its children's by the area of their boxes. It
   * is as opaque as the most opaque of them.
   */
  private Rgb meanColor(Volume volume, Rgb paint) {
    if (volume.isSolid()) {
      Rgb color = volume.color() == null ? paint : volume.color();
      return volume.shape() instanceof TriangleMesh mesh ? tints.tinted(color, mesh) : color;
    }
    Rgb mean = paint;
    double total = 0;
    double opacity = 0;
    for (Placement child : volume.children()) {
      Matrix4x3d box = Matrices.of(child).scale(child.volume().size());
      double area = 0;
      for (int k = 0; k < 3; k++) {
        area += Matrices.column(box, k).cross(Matrices.column(box, (k + 1) % 3)).length();
      }
      if (area > 0 && counts.of(child.volume()).solids > 0) {
        Volume seen = child.volume();
        Rgb below = paint(child, paint);
        total += area;
        Rgb color = meanColor(seen.depth() > 1 ? closed(seen, below) : seen, below);
        mean = mean.mix(color, area / total);
        opacity = Math.max(opacity, color.opacity());
      }
    }
    return (volume.color() == null ? mean : volume.color()).withOpacity(total > 0 ? opacity : 1);
  }
}
