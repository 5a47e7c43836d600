package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tenfold.city.BuiltInScenes;
import dev.tenfold.city.City;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.film.CameraPath;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The built-in films. They are tested here, where both the scenes and the camera path are known.
 */
class BuiltInFilmsTest {
  private static final int STEPS = 600;
  private static final Scene CITY = City.scene();

  @ParameterizedTest
  @ValueSource(strings = {"city", "shells", "chip", "sponge", "starter"})
  void theZoomPassesThroughNoWall(String name) {
    Scene scene = BuiltInScenes.find(name).orElseThrow();
    CameraPath path = CameraPath.of(scene, scene.film("zoom"));
    Vector3d last = eye(scene, path.at(0));
    for (int i = 1; i <= STEPS; i++) {
      double seconds = path.seconds() * i / STEPS;
      Vector3d next = eye(scene, path.at(seconds));
      assertThat(meets(scene.root(), last, next)).as("a wall at %.2f s", seconds).isFalse();
      last = next;
    }
  }

  @Test
  void theWayToTheDeskIsOpenOnlyThroughTheWindow() {
    Vector3d desk = eye(CITY, CITY.camera("pen"));
    Vector3d window = eye(CITY, CITY.camera("window"));
    assertThat(meets(CITY.root(), window, desk)).isFalse();
    assertThat(meets(CITY.root(), window.add(0, 9, 0), desk)).isTrue();
  }

  @Test
  void theSunShinesThroughTheWindowOntoTheChip() {
    Vector3dc toSun = CITY.lighting().lights().get(0).direction();
    Vector3d overChip = eye(CITY, CITY.camera("chip"));
    Vector3d inCorner = eye(CITY, CITY.camera("study")).add(0, 1, -2);
    assertThat(meets(CITY.root(), overChip, toSun.mul(1e5, new Vector3d()).add(overChip)))
        .isFalse();
    assertThat(meets(CITY.root(), inCorner, toSun.mul(1e5, new Vector3d()).add(inCorner))).isTrue();
  }

  @Test
  void theCitysZoomKeepsOnePaceThroughNinePowersOfTen() {
    CameraPath path = CameraPath.of(CITY, CITY.film("zoom"));
    assertThat(path.powerOfTenAt(0) - path.powerOfTenAt(path.seconds())).isCloseTo(9, within(0.1));
    for (int second = 1; second < path.seconds(); second++) {
      assertThat(path.powerOfTenAt(second - 1) - path.powerOfTenAt(second))
          .isCloseTo(0.25, within(0.05));
    }
  }

  private static Vector3d eye(Scene scene, Camera camera) {
    Matrix4x3d toRoot = new Matrix4x3d();
    for (Placement step : camera.in().placements(scene.root())) {
      toRoot.mul(step.transform().toMatrix(new Matrix4x3d()));
    }
    return toRoot.transformPosition(new Vector3d(camera.eye()));
  }

  /** Whether a segment meets anything that is drawn of a volume. */
  private static boolean meets(Volume volume, Vector3dc from, Vector3dc to) {
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 3; axis++) {
      double run = to.get(axis) - from.get(axis);
      double low = -from.get(axis) / run;
      double high = (volume.size().get(axis) - from.get(axis)) / run;
      enter = Math.max(enter, Math.min(low, high));
      leave = Math.min(leave, Math.max(low, high));
    }
    if (!(enter < leave) || volume.isSolid()) {
      return enter < leave;
    }
    Matrix4x3d toChild = new Matrix4x3d();
    for (Placement child : volume.children()) {
      child.transform().toMatrix(toChild).invert();
      Vector3d p = toChild.transformPosition(from.lerp(to, enter, new Vector3d()));
      Vector3d q = toChild.transformPosition(from.lerp(to, leave, new Vector3d()));
      if (meets(child.volume(), p, q)) {
        return true;
      }
    }
    return false;
  }
}
