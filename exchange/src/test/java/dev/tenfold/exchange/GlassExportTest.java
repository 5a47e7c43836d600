package dev.tenfold.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Shape;
import dev.tenfold.model.Transform;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Glass that is written and read again. */
class GlassExportTest extends FileTestBase {
  private static final Volume BOX = Volume.solid("box", new Vector3d(1));

  /** A box, a ball and a flat mesh of red glass, and then a row of opaque boxes in many colours. */
  private static Scene row(int colors) {
    TriangleMesh flat =
        TriangleMesh.of(new double[] {0, 0, 0.5, 1, 0, 0.5, 0.5, 1, 0.5}, new int[] {0, 1, 2});
    List<Placement> children = new ArrayList<>();
    for (Shape shape : List.of(Shape.BOX, Shape.BALL, flat)) {
      children.add(
          Placement.of(
                  BOX.withName("a " + shape.kind()).withShape(shape),
                  Transform.at(2 * children.size(), 0, 0))
              .withPaint(RED.withOpacity(0.5)));
    }
    for (int i = 0; i < colors; i++) {
      children.add(
          Placement.of(BOX, Transform.at(2 * children.size(), 0, 0))
              .withPaint(new Rgb(0, 1, (double) i / colors)));
    }
    return Scene.of(Volume.group("row", new Vector3d(2 * children.size(), 1, 1), children));
  }

  private Scene again(Scene scene, String name, ExportOptions how) {
    Path file = folder.resolve(name);
    ModelFiles.write(scene, file, how, warnings::add);
    return ModelFiles.read(file, warnings::add);
  }

  @ParameterizedTest
  @CsvSource({"a.glb, 1, 0.5", "a.glb, 50, 0.5", "a.obj, 1, 0.75", "a.obj, 4200, 0.75"})
  void glassStaysGlassAmongFewColoursOrMany(String name, int colors, double ofSolids) {
    Scene read = again(row(colors), name, ExportOptions.ALL);
    assertNear(seen(read, 0.5, 0.4), new Rgb(ofSolids, 0, 0), 1e-4);
    assertNear(seen(read, 2.5, 0.4), new Rgb(ofSolids, 0, 0), 1e-4);
    assertNear(seen(read, 4.5, 0.4), new Rgb(0.5, 0, 0), 1e-4);
    assertNear(seen(read, 6.5, 0.4), GREEN, 1e-4);
    assertThat(String.join("", warnings).contains("backs of glass"))
        .isEqualTo(name.endsWith("obj"));
  }

  @Test
  void aClosedGroupIsGlassOnlyIfAllInItIs() {
    for (int opaque = 0; opaque < 2; opaque++) {
      Volume row = row(opaque).root();
      Scene scene =
          Scene.of(
              Volume.group("root", row.size(), List.of(Placement.of(row, Transform.IDENTITY))));
      Rgb seen = seen(again(scene, "a.glb", ExportOptions.ALL.withDepth(1)), 1.5, 0.4);
      assertNear(seen, opaque == 0 ? new Rgb(0.5, 0, 0) : new Rgb(0.75, 0.25, 0), 1e-4);
    }
  }
}
