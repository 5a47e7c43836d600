package dev.tenfold.editor.internal.feature.lighting;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.view.Viewpoint;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Light;
import dev.tenfold.model.Scene;
import dev.tenfold.model.internal.light.SceneSun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A sun to drag over a chart of the sky, which turns with the view. A post in the middle throws its
 * shadow. A drag is one step of history.
 */
final class SunDial extends Pane {
  private static final double RADIUS = 50;
  private static final double SUN = 8;
  private static final double MIDDLE = RADIUS + SUN + 2;

  /** The post's height, as a share of the radius. */
  private static final double POST = 0.35;

  private final Workbench bench;
  private final Circle sun = Controls.styled(new Circle(SUN), "sun");
  private final Line shadow = Controls.styled(new Line(MIDDLE, MIDDLE, MIDDLE, MIDDLE), "shadow");
  private SceneDocument.@Nullable Gesture drag;

  SunDial(Workbench bench) {
    this.bench = bench;
    setId("sun-dial");
    setAccessibleText("Sun");
    setMinSize(2 * MIDDLE, 2 * MIDDLE);
    setMaxSize(2 * MIDDLE, 2 * MIDDLE);
    getChildren().add(Controls.styled(new Circle(MIDDLE, MIDDLE, RADIUS), "sky"));
    for (int ring = 1; ring < 3; ring++) {
      getChildren().add(Controls.styled(new Circle(MIDDLE, MIDDLE, RADIUS * ring / 3), "ring"));
    }
    double foot = MIDDLE + RADIUS;
    Polygon viewer = new Polygon(MIDDLE, foot - 3, MIDDLE - 6, foot + 8, MIDDLE + 6, foot + 8);
    Circle post = new Circle(MIDDLE, MIDDLE, 3);
    getChildren()
        .addAll(Controls.styled(viewer, "mark"), shadow, Controls.styled(post, "mark"), sun);
    setOnMousePressed(this::press);
    setOnMouseDragged(this::moveTo);
    setOnMouseReleased(event -> release());
  }

  private Optional<Light> light() {
    List<Light> lights = bench.document().scene().lighting().lights();
    return SceneSun.sunOf(lights).map(lights::get);
  }

  private SkyChart chart() {
    Viewpoint view = bench.navigator().viewpoint();
    return SkyChart.of(view.up().cross(view.back(), new Vector3d()));
  }

  /** Where the sun stands, in words. */
  String describe() {
    long degrees =
        Math.round(Math.toDegrees(light().map(l -> SkyChart.elevation(l.direction())).orElse(0.0)));
    return Math.abs(degrees) + "° " + (degrees < 0 ? "below" : "above") + " the horizon";
  }

  void refresh() {
    light().ifPresent(this::show);
  }

  private void show(Light light) {
    Vector2d at = chart().pointOf(light.direction());
    double elevation = SkyChart.elevation(light.direction());
    sun.setCenterX(MIDDLE + RADIUS * at.x);
    sun.setCenterY(MIDDLE + RADIUS * at.y);
    sun.setOpacity(elevation < 0 ? 0.4 : 1);
    double length = RADIUS * Math.min(0.95, POST / Math.tan(elevation));
    double away = Math.atan2(-at.y, -at.x);
    shadow.setVisible(light.shadows() && elevation > 0);
    shadow.setEndX(MIDDLE + length * Math.cos(away));
    shadow.setEndY(MIDDLE + length * Math.sin(away));
  }

  private void press(MouseEvent event) {
    if (event.getButton() == MouseButton.PRIMARY) {
      drag = bench.document().begin("Move Sun");
      moveTo(event);
    }
  }

  private void moveTo(MouseEvent event) {
    if (drag != null) {
      Vector3dc toward =
          chart().directionAt((event.getX() - MIDDLE) / RADIUS, (event.getY() - MIDDLE) / RADIUS);
      drag.update(scene -> withSunToward(scene, toward));
    }
  }

  private void release() {
    if (drag != null) {
      drag.commit();
      drag = null;
    }
  }

  private static Scene withSunToward(Scene scene, Vector3dc toward) {
    List<Light> lights = new ArrayList<>(scene.lighting().lights());
    SceneSun.sunOf(lights).ifPresent(i -> lights.set(i, lights.get(i).withToward(toward)));
    return scene.withLighting(scene.lighting().withLights(lights));
  }
}
