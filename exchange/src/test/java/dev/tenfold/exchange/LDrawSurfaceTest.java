package dev.tenfold.exchange;

import static dev.tenfold.exchange.LDrawParts.place;
import static dev.tenfold.exchange.LDrawParts.rim;
import static dev.tenfold.exchange.LDrawParts.sides;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.exchange.internal.mesh.ShapeTriangles;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a part's faces. */
class LDrawSurfaceTest extends LDrawTestBase {
  private static final String CERTIFIED = "0 BFC CERTIFY CCW\n";

  /** Two slopes that meet along x at 20 degrees, or at 60. */
  private static String roof(double degrees) {
    double drop = 10 * Math.tan(Math.toRadians(degrees / 2));
    return "4 16 0 0 0 10 0 0 10 %1$s 10 0 %1$s 10\n4 16 0 0 0 10 0 0 10 %1$s -10 0 %1$s -10\n"
        .formatted(drop);
  }

  private static double area(TriangleMesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(t -> ShapeTriangles.area(mesh, t).length() / 2)
        .sum();
  }

  /** Positive for a closed mesh that faces outward. */
  private static double volume(TriangleMesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(t -> ShapeTriangles.area(mesh, t).dot(ShapeTriangles.corner(mesh, t, 0)) / 6)
        .sum();
  }

  @Test
  void aStudIsOneTrueCylinderForAllParts() {
    beside("tall.dat", place("16", "stud.dat") + place("16", 20, 0, 0, "stud.dat"));
    given.remove("--seams");
    Scene scene = read("a.ldr", place("4", "brick.dat") + place("4", "tall.dat"));
    Volume stud = scene.volumes().get("stud.dat");
    assertThat(stud.shape()).isEqualTo(Shape.CYLINDER);
    assertNear(stud.size(), 12, 4, 12);
    assertThat(scene.volumes().get("tall.dat").childVolumes()).containsExactly(stud);
    // It stands on the body, which has lost half a seam on each side.
    Volume brick = scene.volumes().get("brick.dat");
    assertNear(brick.size(), 19.5, 27.5, 19.5);
    assertNear(brick.children().get(1).transform().position(), 3.75, 23.5, 3.75);
  }

  @Test
  void aSeamShowsBetweenParts() {
    given.put("--seams", "1");
    Scene scene = read("a.ldr", place("4", "block.dat") + place("1", 20, 0, 0, "block.dat"));
    assertNear(seen(scene, 18.9, 10), RED, 1e-6);
    assertNear(seen(scene, 19.5, 10), Rgb.BLACK, 1e-6);
    assertNear(seen(scene, 20.1, 10), BLUE, 1e-6);
  }

  @Test
  void theSectionsOfAHoseHaveNoSeams() {
    given.remove("--seams");
    String text = "0 !LDRAW_ORG Unofficial_Part Flexible_Section\n" + place("16", "s/body.dat");
    assertNear(read("a.dat", text).root().size(), 20, 24, 20);
  }

  @ParameterizedTest
  @CsvSource({"'', 1, 1", "'', -1, 1", "0 BFC INVERTNEXT, 1, -1", "0 BFC INVERTNEXT, -1, -1"})
  void certifiedFacesKeepTheirFrontInAMirror(String meta, int scale, int sign) {
    String text = CERTIFIED + meta + "\n\n1 16 0 0 0 " + scale + " 0 0 0 1 0 0 0 1 cube.dat";
    TriangleMesh mesh = onlyMesh(read("a.dat", text));
    assertThat(mesh.isOneSided()).isTrue();
    assertThat(volume(mesh)).isCloseTo(4 * sign, within(1e-9));
  }

  @Test
  void otherFacesShowFromBothSides() {
    assertThat(onlyMesh(read("a.dat", place("16", "cube.dat"))).isOneSided()).isFalse();
    assertThat(onlyMesh(read("a.ldr", CERTIFIED + place("16", "4-4disc.dat"))).isOneSided())
        .isFalse();
    String unclipped = CERTIFIED + "0 BFC NOCLIP\n" + place("16", "cube.dat");
    assertThat(onlyMesh(read("a.dat", unclipped)).isOneSided()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 0 4 0 0 4 4 0 0 4 0, 16",
    "0 0 0 4 4 0 4 0 0 0 4 0, 16",
    "0 0 0 4 0 0 0 4 0 4 4 0, 16",
    "0 0 0 4 0 0 1 1 0 0 4 0, 4",
    "4 0 0 1 1 0 0 4 0 0 0 0, 4"
  })
  void mendsCrossedAndConcaveQuads(String corners, double area) {
    assertThat(area(onlyMesh(read("a.dat", "4 16 " + corners)))).isCloseTo(area, within(1e-9));
  }

  @Test
  void aSingularMatrixStillPlacesWhatIsFlat() {
    String disc = "1 4 0 0 0 10 0 0 0 0 10 0 0 0 4-4disc.dat\n";
    String point = "1 1 500 0 0 0 0 0 0 0 0 0 0 0 cube.dat\n";
    for (String name : List.of("a.ldr", "a.dat")) {
      Scene scene = read(name, CERTIFIED + disc + point);
      assertThat(scene.root().size().x()).isCloseTo(20, within(1e-3));
      assertNear(seen(scene, 12, 11), RED, 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "20, '', true",
    "20, 2 24 10 0 0 0 0 0, false",
    "20, 2 24 -5 0 0 30 0 0, false",
    "60, '', false",
    "60, 5 24 0 0 0 10 0 0 0 1 1 0 1 -1, true"
  })
  void linesDecideWhatIsSmooth(double degrees, String line, boolean smooth) {
    TriangleMesh mesh = onlyMesh(read("a.dat", roof(degrees) + line));
    assertThat(mesh.hasNormals()).isEqualTo(smooth);
    if (smooth) {
      Vector3d ridge =
          normal(mesh, pointAt(mesh, 0, 10 * Math.tan(Math.toRadians(degrees / 2)), 10));
      assertNear(ridge.absolute(), 0, 1, 0);
    }
  }

  @Test
  void aRoundPrimitiveStaysJoinedToFacesWrittenByHand() {
    String side = "1 16 0 0 0 20 0 0 0 10 0 0 0 20 4-4cyli.dat\n";
    String top = sides(0, 16, i -> "3 16 0 0 0" + rim(i, 20, 0) + rim(i + 1, 20, 0));
    String bottom = sides(0, 16, i -> "3 16 0 10 0" + rim(i + 1, 20, 10) + rim(i, 20, 10));
    TriangleMesh mesh = onlyMesh(read("a.dat", CERTIFIED + side + top + bottom));
    Map<List<Vector3d>, Integer> edges = new HashMap<>();
    for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
      Vector3d from = ShapeTriangles.corner(mesh, i / 3, i % 3);
      Vector3d to = ShapeTriangles.corner(mesh, i / 3, (i + 1) % 3);
      edges.merge(List.of(from, to), 1, Integer::sum);
      edges.merge(List.of(to, from), -1, Integer::sum);
    }
    assertThat(edges.values()).containsOnly(0);
    assertThat(volume(mesh)).isCloseTo(24 * Math.sin(Math.PI / 24) * 400 * 10, within(2.0));
  }

  @Test
  void aPrintCurvesWithTheSideThatItLiesOn() {
    beside(
        "2-4cyli.dat",
        sides(
            0, 8, i -> "4 16" + rim(i, 1, 0) + rim(i, 1, 1) + rim(i + 1, 1, 1) + rim(i + 1, 1, 0)));
    // Its third corner is in the middle of a flat side, where the circle is 2% further out.
    String middle = " " + 10 * (Math.cos(Math.PI / 8) + 1) + " 5 " + -10 * Math.sin(Math.PI / 8);
    String print = "3 4" + rim(15, 20, 0) + rim(16, 20, 0) + middle;
    Scene scene = read("a.dat", "1 16 0 0 0 20 0 0 0 10 0 0 0 20 2-4cyli.dat\n" + print);
    Placement placed = scene.volumes().get("a.dat").children().get(0);
    TriangleMesh mesh = (TriangleMesh) placed.volume().shape();
    assertThat(placed.volume().color()).isEqualTo(RED);
    for (int point = 0; point < mesh.pointCount(); point++) {
      Vector3d radius =
          ShapeTriangles.point(mesh, point)
              .add(placed.transform().position())
              .sub(20, 0, 20)
              .mul(1, 0, 1);
      assertThat(radius.length()).isBetween(19.95, 20.01);
      assertThat(Math.abs(normal(mesh, point).dot(radius.normalize()))).isGreaterThan(0.999);
    }
  }
}
