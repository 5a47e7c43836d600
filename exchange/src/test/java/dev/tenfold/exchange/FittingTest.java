package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingTest {
  private static Placement fit(List<Vector3d> points) {
    Mesh.Builder mesh = Mesh.builder();
    points.forEach(p -> mesh.point(p.x, p.y, p.z));
    Placement box = Fitting.box("fit", mesh.build(), IntStream.range(0, points.size()).toArray());
    Matrix4x3d toUnit =
        box.transform().toMatrix(new Matrix4x3d()).scale(box.volume().size()).invert();
    for (Vector3d point : points) {
      Vector3d off = toUnit.transformPosition(new Vector3d(point)).sub(0.5, 0.5, 0.5).absolute();
      assertThat(off.get(off.maxComponent())).isLessThan(0.5 + 1e-9);
    }
    return box;
  }

  private static double[] sides(Placement box) {
    return IntStream.range(0, 3).mapToDouble(box.volume().size()::get).sorted().toArray();
  }

  private static Matrix4x3d turn(Random random) {
    return new Matrix4x3d()
        .translation(7, -3, 2)
        .rotateXYZ(random.nextDouble(6), random.nextDouble(6), random.nextDouble(6));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 2, 3", "0.01, 1, 1", "0.01, 0.02, 5"})
  void aTurnedBoxIsFoundHoweverItsInsideIsFilled(double x, double y, double z) {
    Random random = new Random(3);
    for (int trial = 0; trial < 5; trial++) {
      Matrix4x3d map = turn(random).scale(x, y, z);
      List<Vector3d> points = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        // A diagonal, which would mislead principal axes.
        points.add(
            i < 8 ? new Vector3d(i & 1, (i >> 1) & 1, i >> 2) : new Vector3d(random.nextDouble()));
      }
      points.forEach(map::transformPosition);
      assertThat(sides(fit(points))).containsExactly(new double[] {x, y, z}, within(1e-7));
    }
  }

  @Test
  void aTetrahedronGetsTheCubeThatTouchesOnlyItsEdges() {
    Random random = new Random(4);
    for (int trial = 0; trial < 5; trial++) {
      List<Vector3d> points =
          List.of(
              new Vector3d(), new Vector3d(1, 1, 0), new Vector3d(1, 0, 1), new Vector3d(0, 1, 1));
      points.forEach(turn(random)::transformPosition);
      assertThat(sides(fit(points))).containsExactly(new double[] {1, 1, 1}, within(1e-2));
    }
  }

  @Test
  void anUprightBoxIsNotTurned() {
    Placement box =
        fit(
            IntStream.range(0, 8)
                .mapToObj(i -> new Vector3d(i & 1, i & 2, i & 4).add(1, 1, 1))
                .toList());
    assertThat(box.transform()).isEqualTo(Transform.at(1, 1, 1));
    assertThat(box.volume().size()).isEqualTo(new Vector3d(1, 2, 4));
  }

  @Test
  void flatAndStraightSetsGetAThickness() {
    List<Vector3d> points =
        List.of(
            new Vector3d(), new Vector3d(2, 0, 0), new Vector3d(0, 1, 0), new Vector3d(2, 1, 0));
    points.forEach(turn(new Random(5))::transformPosition);
    assertThat(sides(fit(points))).containsExactly(new double[] {0.002, 1, 2}, within(1e-9));
    assertThat(sides(fit(points.subList(0, 2))))
        .containsExactly(new double[] {0.002, 0.002, 2}, within(1e-9));
    assertThatThrownBy(() -> fit(points.subList(0, 1))).hasMessageContaining("two points");
  }
}
