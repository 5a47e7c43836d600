package dev.tenfold.renderer.internal.bvh;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.internal.geometry.Affine;
import dev.tenfold.model.internal.geometry.CentredBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A part of a sibling, placed in the coordinates of what is being trimmed by it. Neighbours that
 * are placed alike are equal, so a regular layout is worked out once.
 */
final class Neighbour {
  /** Boxes that share less than this of the smaller one's side only touch. */
  static final double TOUCH = 1e-6;

  /** Adding this leaves 36 bits, which sheds the rounding of the coordinates that a map came by. */
  private static final double ROUNDER = 0x1.8p16;

  private static final long EXPONENT = 0x7ffL << 52;

  private static final double[] IDENTITY = Affine.identity();
  private static final CentredBox UNIT = new CentredBox(new double[] {0, 0, 0, 1, 1, 1}, 0);

  /** A node, or else the box of a solid. */
  final CentredBox box;

  final double[] toHere;

  /** Whether it comes later in depth-first order, and so wins where faces are flush. */
  final boolean later;

  /** Its colour or paint; null for what the two siblings inherit. */
  final @Nullable Rgb color;

  /** The boxes of the groups that cut it. */
  final List<Neighbour> cuts;

  /** What a unit of volume in its own coordinates stands for here, counting what was cropped. */
  final double scale;

  private Neighbour(
      CentredBox box, double[] toHere, boolean later, @Nullable Rgb color, List<Neighbour> cuts) {
    this(box, toHere, later, color, cuts, Math.abs(Affine.determinant(toHere)));
  }

  private Neighbour(
      CentredBox box,
      double[] toHere,
      boolean later,
      @Nullable Rgb color,
      List<Neighbour> cuts,
      double scale) {
    this.scale = scale;
    this.box = box;
    this.toHere = toHere;
    this.later = later;
    this.color = color;
    this.cuts = cuts;
  }

  /** Passes on a node of the same group, in parts that each come before or after a child. */
  static void ofSiblings(BvhNode node, int child, Consumer<Neighbour> sink) {
    if (node.firstIndex < child && child < node.lastIndex) {
      ofSiblings(node.split().first, child, sink);
      ofSiblings(node.split().second, child, sink);
    } else {
      sink.accept(new Neighbour(node, IDENTITY, node.lastIndex > child, null, List.of()));
    }
  }

  /** Passes on the halves of a node, or what its leaf holds. Only opaque boxes subtract. */
  void open(BvhNode node, Consumer<Neighbour> sink) {
    PreparedPlacement placement = node.placement;
    if (placement == null) {
      sink.accept(new Neighbour(node.split().first, toHere, later, color, cuts, scale));
      sink.accept(new Neighbour(node.split().second, toHere, later, color, cuts, scale));
      return;
    }
    PreparedVolume volume = placement.volume;
    Rgb below = placement.colorBelow(color);
    if (!volume.solid || (volume.isBox && !volume.hasGlass(below))) {
      double[] childToHere = Affine.mul(toHere, placement.toParent, new double[12]);
      List<Neighbour> childCuts = placement.crossedSides == 0 ? cuts : cutsAnd(node.groupBox());
      sink.accept(new Neighbour(volume.drawn, childToHere, later, below, childCuts));
    }
  }

  private List<Neighbour> cutsAnd(CentredBox groupBox) {
    List<Neighbour> more = new ArrayList<>(cuts);
    more.add(new Neighbour(groupBox, toHere, later, null, List.of()));
    return more;
  }

  /** The same in the coordinates of a child. */
  Neighbour within(PreparedPlacement placement) {
    double[] m = Affine.mul(placement.toChild, toHere, new double[12]);
    List<Neighbour> childCuts =
        cuts.isEmpty() ? cuts : cuts.stream().map(cut -> cut.within(placement)).toList();
    double childScale = scale * Math.abs(Affine.determinant(placement.toChild));
    CentredBox child = placement.volume.box;
    CentredBox kept = box;
    if (!(box instanceof BvhNode) && Affine.keepsAxes(m)) {
      // A large solid is the same neighbour to all the children that it buries alike.
      m = crop(m, child);
      childScale *= box.volume();
      kept = UNIT;
    }
    for (int i = 0; i < m.length; i++) {
      m[i] = round(m[i], i % 4 == 3 || kept.equals(UNIT) ? child.half(i / 4) : m[i]);
    }
    return new Neighbour(kept, m, later, color, childCuts, round(childScale, childScale));
  }

  /** Maps the unit cube to what lies near another box of the image of this one. */
  private double[] crop(double[] m, CentredBox near) {
    double[] cropped = new double[12];
    for (int k = 0; k < 3; k++) {
      double centre = Affine.point(m, k, box.x, box.y, box.z);
      double reach = Affine.reach(m, k, box.halfX, box.halfY, box.halfZ);
      double low = Math.max(centre - reach, -near.half(k));
      cropped[5 * k] = Math.max(0, Math.min(centre + reach, 3 * near.half(k)) - low);
      cropped[4 * k + 3] = low;
    }
    return cropped;
  }

  private static double round(double value, double magnitude) {
    double large =
        ROUNDER * Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) & EXPONENT);
    return (value + large) - large;
  }

  double centre(int axis) {
    return Affine.point(toHere, axis, box.x, box.y, box.z);
  }

  double reach(int axis) {
    return Affine.reach(toHere, axis, box.halfX, box.halfY, box.halfZ);
  }

  boolean overlaps(CentredBox other) {
    for (int k = 0; k < 3; k++) {
      double reach = reach(k);
      double shared = reach + other.half(k) - Math.abs(centre(k) - other.centre(k));
      if (!(shared > TOUCH * Math.min(reach, other.half(k)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether nothing of a node can show beside it: it is a later copy, or a solid all round. */
  boolean replaces(BvhNode node) {
    if (!cuts.isEmpty()) {
      return false;
    }
    if (box instanceof BvhNode) {
      return later
          && box.equals(node)
          && Arrays.equals(toHere, IDENTITY)
          && !node.children.hasGlass
          && (color == null || color.isOpaque());
    }
    for (int k = 0; k < 3; k++) {
      if (!(Math.abs(centre(k) - node.centre(k)) + (1 + TOUCH) * node.half(k) < reach(k))) {
        return false;
      }
    }
    return Affine.keepsAxes(toHere);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Neighbour other
        && box.equals(other.box)
        && Arrays.equals(toHere, other.toHere)
        && scale == other.scale
        && later == other.later
        && Objects.equals(color, other.color)
        && cuts.equals(other.cuts);
  }

  @Override
  public int hashCode() {
    return 31 * box.hashCode() + Arrays.hashCode(toHere);
  }
}
