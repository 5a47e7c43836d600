package dev.tenfold.editor.internal.view;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.jspecify.annotations.Nullable;

/** What drawing and picking need of a group's children, worked out once for each volume. */
public final class ChildBoxes {
  private static final Map<Volume, ChildBoxes> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());
  private static final double ROUNDING = 1e-9;
  private static final int MOST_CUTS = 64;

  /** Each child's own colour or paint, or 0 if it inherits one. */
  final int[] colors;

  private final double[] matrices;
  private final double[] bounds;
  private final BitSet overhanging = new BitSet();
  private final Map<Integer, Optional<Convex>> shapes = new HashMap<>();

  private ChildBoxes(Volume group) {
    int count = group.children().size();
    matrices = new double[12 * count];
    bounds = new double[6 * count];
    colors = new int[count];
    Map<Rgb, Integer> encoded = new HashMap<>();
    Matrix4x3d m = new Matrix4x3d();
    for (int i = 0; i < count; i++) {
      Placement child = group.children().get(i);
      child.transform().toMatrix(m).get(matrices, 12 * i);
      Rgb own = child.volume().isSolid() ? child.volume().color() : null;
      Rgb color = own == null ? child.paint() : own;
      colors[i] = color == null ? 0 : encoded.computeIfAbsent(color, Palette::of);
      for (int k = 0; k < 3; k++) {
        double low = matrices[12 * i + 9 + k];
        double high = low;
        for (int column = 0; column < 3; column++) {
          double reach = matrices[12 * i + 3 * column + k] * child.volume().size().get(column);
          low += Math.min(0, reach);
          high += Math.max(0, reach);
        }
        bounds[6 * i + k] = low;
        bounds[6 * i + 3 + k] = high;
        double side = group.size().get(k);
        if (low < -ROUNDING * side || high > side * (1 + ROUNDING)) {
          overhanging.set(i);
        }
      }
    }
  }

  public static ChildBoxes of(Volume group) {
    return KNOWN.computeIfAbsent(group, ChildBoxes::new);
  }

  /** Whether a child's box reaches out of the group's, which cuts it. */
  public boolean overhangs(int child) {
    return overhanging.get(child);
  }

  public int overhangCount() {
    return overhanging.cardinality();
  }

  /**
   * A child's shape in the group, if it is one solid that some box cuts; else null. The group is
   * passed again, as holding it would keep it from ever being forgotten.
   */
  @Nullable Convex cutShape(Volume group, int child) {
    Volume volume = group.children().get(child).volume();
    if (volume.isSolid()
        ? !overhangs(child)
        : volume.children().size() != 1 || volume.depth() > MOST_CUTS) {
      return null;
    }
    return shapes
        .computeIfAbsent(
            child,
            i ->
                Optional.ofNullable(
                        volume.isSolid()
                            ? Convex.box(volume.size(), 0)
                            : of(volume).cutShape(volume, 0))
                    .map(
                        shape ->
                            shape
                                .placed(matrix(i, new Matrix4x3d()), colors[i])
                                .within(group.size())))
        .orElse(null);
  }

  /** How far a child is from a box along the axes; 0 if they touch. */
  public double gap(int child, Bounds other) {
    double gap = 0;
    for (int k = 0; k < 3; k++) {
      gap =
          Math.max(
              gap,
              Math.max(
                  bounds[6 * child + k] - other.max.get(k),
                  other.min.get(k) - bounds[6 * child + 3 + k]));
    }
    return gap;
  }

  /** Whether a line may meet a child; a quick test of the box along the axes round it. */
  boolean mayMeet(int child, Ray ray, double from, double to) {
    double enter = from;
    double leave = to;
    for (int k = 0; k < 3; k++) {
      double a = (bounds[6 * child + k] - ray.origin().get(k)) / ray.direction().get(k);
      double b = (bounds[6 * child + 3 + k] - ray.origin().get(k)) / ray.direction().get(k);
      enter = Math.max(enter, Math.min(a, b));
      leave = Math.min(leave, Math.max(a, b));
    }
    return !(enter > leave * (1 + ROUNDING));
  }

  Matrix4x3d matrix(int child, Matrix4x3d dest) {
    double[] n = matrices;
    int i = 12 * child;
    return dest.m00(n[i])
        .m01(n[i + 1])
        .m02(n[i + 2])
        .m10(n[i + 3])
        .m11(n[i + 4])
        .m12(n[i + 5])
        .m20(n[i + 6])
        .m21(n[i + 7])
        .m22(n[i + 8])
        .m30(n[i + 9])
        .m31(n[i + 10])
        .m32(n[i + 11])
        .assume(0);
  }

  /** Writes {@code outer} times the child's matrix into {@code dest}, and returns it. */
  Matrix4x3d compose(Matrix4x3dc outer, int child, Matrix4x3d dest) {
    return outer.mul(matrix(child, dest), dest);
  }
}
