package dev.tenfold.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Rubin's conventional form: points, the lines between them, and polygons. Immutable. */
public final class Mesh {
  private final double[] points;
  private final int[] lines;
  private final int[] corners;
  private final int[] faceEnds;
  private final List<@Nullable Rgb> colors;

  private Mesh(Builder from) {
    points = from.points.build().toArray();
    lines = from.lines.build().toArray();
    corners = from.corners.build().toArray();
    faceEnds = from.faceEnds.build().toArray();
    colors = from.colors;
  }

  public static Builder builder() {
    return new Builder();
  }

  public int pointCount() {
    return points.length / 3;
  }

  /** Writes a point into {@code dest}, and returns it. */
  public Vector3d point(int index, Vector3d dest) {
    return dest.set(points[3 * index], points[3 * index + 1], points[3 * index + 2]);
  }

  public int lineCount() {
    return lines.length / 2;
  }

  /** The indices of a line's two points. */
  public int[] line(int index) {
    return new int[] {lines[2 * index], lines[2 * index + 1]};
  }

  public int faceCount() {
    return faceEnds.length;
  }

  /** The indices of a face's points, in order round it. */
  public int[] face(int index) {
    return Arrays.copyOfRange(corners, index == 0 ? 0 : faceEnds[index - 1], faceEnds[index]);
  }

  public @Nullable Rgb faceColor(int index) {
    return colors.get(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh m
        && Arrays.equals(points, m.points)
        && Arrays.equals(lines, m.lines)
        && Arrays.equals(corners, m.corners)
        && Arrays.equals(faceEnds, m.faceEnds)
        && colors.equals(m.colors);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(points), Arrays.hashCode(corners), lines.length);
  }

  /** Collects one mesh. A point must be added before the lines and faces that use it. */
  public static final class Builder {
    private final DoubleStream.Builder points = DoubleStream.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder faceEnds = IntStream.builder();
    private final List<@Nullable Rgb> colors = new ArrayList<>();
    private int pointCount;
    private int cornerCount;

    private Builder() {}

    /** Adds a point, and returns its index. */
    public int point(double x, double y, double z) {
      Checks.finite("a point", x);
      Checks.finite("a point", y);
      Checks.finite("a point", z);
      points.add(x).add(y).add(z);
      return pointCount++;
    }

    public void line(int from, int to) {
      checkPoints(from, to);
      lines.add(from).add(to);
    }

    /** Adds a polygon, which may be concave and wound either way. */
    public void face(@Nullable Rgb color, int... points) {
      if (points.length < 3) {
        throw new SceneException("a face needs at least 3 points, not " + points.length);
      }
      checkPoints(points);
      Arrays.stream(points).forEach(corners);
      cornerCount += points.length;
      faceEnds.add(cornerCount);
      colors.add(color);
    }

    private void checkPoints(int... indices) {
      for (int index : indices) {
        if (index < 0 || index >= pointCount) {
          throw new SceneException("there is no point " + index + " among " + pointCount);
        }
      }
    }

    /** The mesh. The builder cannot be used afterwards. */
    public Mesh build() {
      return new Mesh(this);
    }
  }
}
