package dev.tenfold.editor.internal.reference;

import dev.tenfold.editor.internal.view.Palette;
import dev.tenfold.editor.internal.view.Pen;
import dev.tenfold.model.Mesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;

/** Draws the points, lines and faces of one sketch. */
final class SketchPen {
  /** Of more than so many in view only a sample is drawn, so that the view still turns freely. */
  static final int MOST = 40_000;

  private final Pen pen;
  private final Sketch sketch;
  private final Mesh mesh;

  SketchPen(Pen pen, Sketch sketch) {
    this.pen = pen;
    this.sketch = sketch;
    mesh = sketch.reference.mesh();
  }

  /** The whole mesh. Faces that turn away are fainter, which tells the near side from the far. */
  void draw(int color, boolean everyPoint) {
    int[] faces = sketch.inView(Kind.FACE);
    double opacity = Math.max(0.3, 0.8 - 0.05 * Math.log(1.0 + faces.length));
    int front = Palette.faded(color, opacity);
    int back = Palette.faded(color, opacity * (faces.length > 100 ? 0.2 : 0.45));
    sample(
        faces,
        face -> {
          int[] corners = mesh.face(face);
          outline(corners, turnsAway(corners) ? back : front, 1);
        });
    sample(sketch.inView(Kind.LINE), line -> outline(mesh.line(line), color, 1.5));
    int[] points = sketch.inView(Kind.POINT);
    boolean all = everyPoint && points.length <= MOST / 4;
    double radius = points.length > 500 ? 1.1 : 2.5;
    sample(
        all ? points : Arrays.stream(points).filter(i -> !sketch.used.get(i)).toArray(),
        point -> pen.screenDot(sketch.xs[point], sketch.ys[point], radius, color));
  }

  /** Marks some points, lines or faces. */
  void mark(Choice choice, int color) {
    boolean several = choice.size() > 20;
    boolean many = choice.size() > 200;
    sample(
        many
            ? Arrays.stream(sketch.inView(choice.kind)).filter(choice::has).toArray()
            : choice.indices(),
        index -> {
          int[] points = choice.kind.points(mesh, index);
          switch (choice.kind) {
            case POINT ->
                pen.dot(sketch.reference.point(index), many ? 1.6 : several ? 2.5 : 4, color);
            case LINE -> outline(points, color, many ? 1.5 : 2.5);
            case FACE -> {
              fill(points, Palette.faded(color, many ? 0.1 : 0.2));
              outline(points, several ? Palette.faded(color, 0.6) : color, several ? 1 : 1.8);
            }
          }
        });
  }

  /** By a hash, as every nth of a regular mesh would make stripes. */
  private static void sample(int[] indices, IntConsumer draw) {
    long limit = ((long) MOST << 32) / Math.max(1, indices.length);
    for (int index : indices) {
      if (Integer.toUnsignedLong(index * 0x9e3779b9) < limit) {
        draw.accept(index);
      }
    }
  }

  private boolean turnsAway(int[] corners) {
    double area = 0;
    for (int i = 0, j = corners.length - 1; i < corners.length; j = i++) {
      area +=
          (sketch.xs[corners[j]] - sketch.xs[corners[i]])
              * (sketch.ys[corners[j]] + sketch.ys[corners[i]]);
    }
    return area > 0;
  }

  private void outline(int[] corners, int color, double width) {
    for (int i = corners.length == 2 ? 1 : 0; i < corners.length; i++) {
      int a = corners[i];
      int b = corners[(i + 1) % corners.length];
      if (Double.isNaN(sketch.xs[a] + sketch.xs[b])) {
        pen.line(sketch.reference.point(a), sketch.reference.point(b), color, width);
      } else {
        pen.screenLine(sketch.xs[a], sketch.ys[a], sketch.xs[b], sketch.ys[b], color, width);
      }
    }
  }

  /** Row by row, since a face may be concave. */
  private void fill(int[] corners, int color) {
    if (corners.length == 3) {
      pen.fill(Arrays.stream(corners).mapToObj(sketch.reference::point).toList(), color);
      return;
    }
    DoubleSummaryStatistics rows =
        Arrays.stream(corners).mapToDouble(i -> sketch.ys[i]).summaryStatistics();
    double end = Math.min(pen.projection().height(), rows.getMax());
    double[] crossings = new double[corners.length];
    for (int row = (int) Math.max(0, rows.getMin()); row < end; row++) {
      double y = row + 0.5;
      int count = 0;
      for (int i = 0; i < corners.length; i++) {
        int a = corners[i];
        int b = corners[(i + 1) % corners.length];
        if ((sketch.ys[a] <= y) != (sketch.ys[b] <= y)) {
          double share = (y - sketch.ys[a]) / (sketch.ys[b] - sketch.ys[a]);
          crossings[count++] = sketch.xs[a] + share * (sketch.xs[b] - sketch.xs[a]);
        }
      }
      Arrays.sort(crossings, 0, count);
      for (int i = 1; i < count; i += 2) {
        pen.screenLine(crossings[i - 1], y, crossings[i], y, color, 1);
      }
    }
  }
}
