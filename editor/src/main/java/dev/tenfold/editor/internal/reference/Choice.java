package dev.tenfold.editor.internal.reference;

import dev.tenfold.model.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Some points, lines or faces of a mesh, in the order in which they were selected. Immutable. */
final class Choice {
  final Kind kind;
  private final int[] indices;
  private final BitSet set = new BitSet();

  Choice(Kind kind, int... wanted) {
    this.kind = kind;
    IntStream.Builder distinct = IntStream.builder();
    for (int index : wanted) {
      if (!set.get(index)) {
        set.set(index);
        distinct.add(index);
      }
    }
    indices = distinct.build().toArray();
  }

  int[] indices() {
    return indices.clone();
  }

  int size() {
    return indices.length;
  }

  boolean isEmpty() {
    return indices.length == 0;
  }

  boolean has(int index) {
    return index >= 0 && set.get(index);
  }

  Choice plus(int... more) {
    return new Choice(
        kind, IntStream.concat(Arrays.stream(indices), Arrays.stream(more)).toArray());
  }

  Choice toggled(int index) {
    return has(index)
        ? new Choice(kind, Arrays.stream(indices).filter(i -> i != index).toArray())
        : plus(index);
  }

  Choice inverted(Mesh mesh) {
    return new Choice(kind, IntStream.range(0, kind.count(mesh)).filter(i -> !has(i)).toArray());
  }

  /** The points of what is chosen, or what of another kind those points hold whole. */
  Choice as(Kind other, Mesh mesh) {
    if (other == kind) {
      return this;
    }
    Choice points =
        new Choice(
            Kind.POINT,
            Arrays.stream(indices).flatMap(i -> Arrays.stream(kind.points(mesh, i))).toArray());
    return other == Kind.POINT ? points : new Choice(other, other.within(mesh, points::has));
  }

  /** With all that lines and faces join to it. */
  Choice connected(Mesh mesh) {
    int[] leaders = IntStream.range(0, mesh.pointCount()).toArray();
    for (Kind joint : List.of(Kind.LINE, Kind.FACE)) {
      for (int i = 0; i < joint.count(mesh); i++) {
        int[] points = joint.points(mesh, i);
        int first = leader(leaders, points[0]);
        for (int point : points) {
          leaders[leader(leaders, point)] = first;
        }
      }
    }
    BitSet parts = new BitSet();
    Arrays.stream(as(Kind.POINT, mesh).indices).forEach(p -> parts.set(leader(leaders, p)));
    return plus(kind.within(mesh, point -> parts.get(leader(leaders, point))));
  }

  private static int leader(int[] leaders, int point) {
    int at = point;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
