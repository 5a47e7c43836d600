package dev.tenfold.model.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MeshesTest {
  /** A square of a black and a white triangle, with a line along its far edge. */
  private static Mesh square() {
    Mesh mesh = Mesh.builder().build();
    for (int i = 0; i < 4; i++) {
      mesh = Meshes.addPoint(mesh, new Vector3d(i & 1, i >> 1, 0));
    }
    mesh = Meshes.addFace(Meshes.addFace(mesh, Rgb.BLACK, 0, 1, 2), Rgb.WHITE, 1, 3, 2);
    return Meshes.addLines(mesh, 2, 3);
  }

  @Test
  void aDeletedPointTakesItsFacesAndTheRestIsRenumbered() {
    Mesh mesh = Meshes.deletePoints(square(), 0);
    assertThat(mesh.faceCount()).isOne();
    assertThat(mesh.face(0)).containsExactly(0, 2, 1);
    assertThat(mesh.faceColor(0)).isEqualTo(Rgb.WHITE);
    assertThat(mesh.line(0)).containsExactly(1, 2);
    assertThat(Meshes.deletePoints(square(), 3).lineCount()).isZero();
  }

  @Test
  void deletedLinesAndFacesLeaveTheirPoints() {
    Mesh mesh = Meshes.deleteFaces(Meshes.deleteLines(square(), 0), 0, 1);
    assertThat(new int[] {mesh.pointCount(), mesh.lineCount(), mesh.faceCount()})
        .containsExactly(4, 0, 0);
  }

  @Test
  void onlyTheChosenPointsMove() {
    Mesh mesh = Meshes.transform(square(), new int[] {3, 3}, new Matrix4x3d().translation(0, 0, 2));
    assertThat(mesh.point(3, new Vector3d())).isEqualTo(new Vector3d(1, 1, 2));
    assertThat(mesh.point(2, new Vector3d())).isEqualTo(new Vector3d(0, 1, 0));
  }

  @Test
  void aLineIsNotAddedTwice() {
    assertThat(Meshes.addLines(square(), 3, 2, 0).lineCount()).isEqualTo(2);
  }

  @Test
  void aMirrorKeepsTheFrontOfFaces() {
    assertThat(Meshes.transform(square(), new Matrix4x3d().scaling(-1, 1, 1)).face(0))
        .containsExactly(2, 1, 0);
  }

  @Test
  void partsAndJoinsRenumber() {
    Mesh joined = Meshes.join(square(), Meshes.part(square(), 1));
    assertThat(joined.pointCount()).isEqualTo(7);
    assertThat(joined.face(2)).containsExactly(4, 6, 5);
  }

  @Test
  void badChoicesAreRefused() {
    assertThatThrownBy(() -> Meshes.addFace(square(), null, 0, 1, 1))
        .hasMessageContaining("different");
    assertThatThrownBy(() -> Meshes.deleteFaces(square(), 2))
        .hasMessage("there is no face 2 among 2");
  }
}
