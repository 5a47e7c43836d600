package dev.tenfold.renderer.internal.scan;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.internal.geometry.CentredBox;
import dev.tenfold.renderer.internal.Budget;
import dev.tenfold.renderer.internal.Workers;
import dev.tenfold.renderer.internal.bvh.BvhNode;
import dev.tenfold.renderer.internal.bvh.PreparedPlacement;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.filter.NamedWeighting;
import dev.tenfold.renderer.internal.measured.ImpostorListener;
import dev.tenfold.renderer.internal.measured.MeasurementCache;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import dev.tenfold.renderer.internal.shade.Shader;
import dev.tenfold.renderer.internal.view.FragmentShader;
import dev.tenfold.renderer.internal.view.FrameSpec;
import dev.tenfold.renderer.internal.view.Instance;
import dev.tenfold.renderer.internal.view.ProjectedCorners;
import dev.tenfold.renderer.internal.view.RenderContext;
import dev.tenfold.renderer.internal.view.SceneCache;
import dev.tenfold.renderer.internal.view.ScreenBounds;
import dev.tenfold.renderer.internal.view.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks into one pixel while its tile is rendered, and keeps its depth list. Its faces have their
 * exact shapes, also where the measured fade would use coverage masks.
 */
public final class PixelProbe implements ImpostorListener {
  private final Scene scene;
  private final RenderContext context;
  private final int x;
  private final int y;
  private final PolygonStack polygons = new PolygonStack();
  private final Map<Surface, List<double[]>> faces = new LinkedHashMap<>();
  private final List<Found> found = new ArrayList<>();

  /**
   * What shows of one face, or of one impostor of the measured fade.
   *
   * @param path null for the background; for a hidden node, that of its group
   * @param polygons each x0, y0, x1, y1, … from the pixel's top left; an impostor's are the sides
   *     of its box, of which it covers only a share
   * @param area times its opacity, and as if no impostor or translucent face covered it
   * @param size of the volume or node, in pixels
   * @param t the share of its own colour that it keeps
   */
  public record Fragment(
      @Nullable ScenePath path,
      boolean impostor,
      List<double[]> polygons,
      double area,
      double size,
      double t,
      Rgb color) {}

  private record Found(Fragment fragment, double depth) {}

  private PixelProbe(Scene scene, RenderContext context, int x, int y) {
    this.scene = scene;
    this.context = context;
    this.x = x;
    this.y = y;
  }

  /** The fragments in the square of pixel (x, y), front to back. The filter plays no part. */
  public static List<Fragment> depthList(
      Scene scene, Camera camera, FrameSpec settings, int x, int y) {
    Objects.checkIndex(x, settings.width());
    Objects.checkIndex(y, settings.height());
    RenderContext context =
        new SceneCache().of(scene, camera, settings, new Kernel(NamedWeighting.BOX));
    Tiling tiling = new Tiling(settings.width(), settings.height());
    Tiling.Tile tile = tiling.at(x, y);
    TileRenderer band =
        new TileRenderer(
            context,
            settings.samplesPerSide(),
            tiling,
            new MeasurementCache(),
            null,
            new Budget(() -> {}),
            false);
    PixelProbe probe = new PixelProbe(scene, band.context(), x - tile.left(), y);
    // A worker has the stack for a deep hierarchy.
    Workers.run(1, 1, done -> {}, () -> false, stopIfAsked -> job -> band.render(tile, probe));
    probe.faces.forEach(probe::addFace);
    probe.found.sort(Comparator.comparingDouble(Found::depth));
    return probe.found.stream().map(Found::fragment).toList();
  }

  /** Called when the depth lists of a scanline are settled. */
  void look(int row, DepthList depthList) {
    if (row == y) {
      faces.clear();
      depthList.cells(
          x,
          y,
          (surface, cell) -> faces.computeIfAbsent(surface, s -> new ArrayList<>()).add(cell));
    }
  }

  private void addFace(Surface surface, List<double[]> cells) {

    double[] light = new double[3];
    double[] shade = new double[Shader.SHADE];
    FragmentShader shader = new FragmentShader(context.view(), context.air());
    double area = 0;
    for (double[] cell : cells) {
      shader.shade(surface, x, y, cell, 0, cell.length, 2, shade);
      shader.addColor(surface, shade, x, y, Math.abs(areaOf(cell)), light, 0);
      area += Math.abs(areaOf(cell)) * shade[3];
    }
    Instance solid =
        surface.solid == null ? null : surface.solid.place(context.view(), context.root());
    double size =
        solid == null
            ? Double.POSITIVE_INFINITY
            : new ProjectedCorners(context.view()).size(solid, context.fade());
    double t = context.fade().byVolume() ? context.fade().ownShare(size) : 1;
    double[] first = cells.get(0);
    double depth =
        solid == null
            ? Double.POSITIVE_INFINITY
            : context.view().depthAt(surface.nearnessAt(x + first[0], y + first[1]));
    ScenePath path = solid == null ? null : pathOf(solid, null);
    if (area > Fragments.GONE) {
      found.add(
          new Found(new Fragment(path, false, cells, area, size, t, rgb(light, area)), depth));
    }
  }

  @Override
  public void sees(
      int column, int row, Instance group, CentredBox box, double area, double[] light) {
    ScreenBounds bounds = new ScreenBounds(context.view());
    if (column == x && row == y && area > 0 && bounds.set(group.toScreen, box, y - 1, y + 2)) {
      double size = 2 * context.fade().sizeOf(bounds.reachX, bounds.reachY);
      ScenePath path = pathOf(group, box instanceof BvhNode node ? node.placement : null);
      double t = context.fade().ownShare(size);
      found.add(
          new Found(
              new Fragment(path, true, sides(group, box, bounds), area, size, t, rgb(light, area)),
              bounds.depth));
    }
  }

  /** What lies in the pixel of the three sides of a box that face the eye. */
  private List<double[]> sides(Instance group, CentredBox box, ScreenBounds e) {
    double[][] steps = {{e.xByX, e.yByX}, {e.xByY, e.yByY}, {e.xByZ, e.yByZ}};
    List<double[]> sides = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      double[] side = new double[4 * PolygonStack.STRIDE];
      for (int corner = 0; corner < 4; corner++) {
        double[] signs = new double[3];
        signs[k] = group.eyeAbove(context.view(), k, box.centre(k)) ? 1 : -1;
        signs[(k + 1) % 3] = corner == 1 || corner == 2 ? 1 : -1;
        signs[(k + 2) % 3] = corner < 2 ? -1 : 1;
        double[] at = {e.x, e.y};
        for (int i = 0; i < 6; i++) {
          at[i % 2] += signs[i / 2] * box.half(i / 2) * steps[i / 2][i % 2];
        }
        PolygonStack.put(side, corner * PolygonStack.STRIDE, at[0], at[1], PolygonStack.OWN);
      }
      int sliced = polygons.slice(side, y, 0);
      int end = PolygonStack.isEmpty(0, sliced) ? sliced : polygons.pixel(0, sliced, x, sliced);
      if (!PolygonStack.isEmpty(sliced, end)) {
        sides.add(polygons.points(sliced, end));
      }
    }
    return sides;
  }

  private ScenePath pathOf(Instance instance, @Nullable PreparedPlacement child) {
    IntStream steps = IntStream.of(instance.path.indices(context.view()));
    return ScenePath.of(
        scene.root(),
        (child == null ? steps : IntStream.concat(steps, IntStream.of(child.index))).toArray());
  }

  private static Rgb rgb(double[] light, double area) {
    return new Rgb(light[0] / area, light[1] / area, light[2] / area);
  }

  private static double areaOf(double[] p) {
    double sum = 0;
    for (int i = 0, from = p.length - 2; i < p.length; from = i, i += 2) {
      sum += p[from] * p[i + 1] - p[i] * p[from + 1];
    }
    return sum / 2;
  }
}
