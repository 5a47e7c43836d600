package dev.tenfold.editor.internal.panel;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.command.AddActions;
import dev.tenfold.editor.internal.command.SharingActions;
import dev.tenfold.editor.internal.command.Spots;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.view.Viewport;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The scene's volumes, to drag into the wireframe. */
public final class Library {
  private final Workbench bench;
  private final VolumeList volumes;
  private @Nullable Volume dragged;
  private @Nullable Vector3d spot;

  private Library(Workbench bench) {
    this.bench = bench;
    volumes = new VolumeList(bench.document(), this::equip);
  }

  public static void install(Workbench bench) {
    new Library(bench).install();
  }

  private void install() {
    volumes.list.setId("library");
    Parts.leaveOnEscape(volumes.search, bench.viewport());
    bench.layout().addPanel(Workbench.Place.LOWER_LEFT, "Library", volumes.node());
    bench.watch(volumes::refresh);
    volumes.list.setContextMenu(
        new ContextMenu(
            item("Place in This Level", this::place),
            item("Go to a Use", this::findUse),
            item("Rename…", volume -> SharingActions.rename(bench, volume)),
            item("Replace All Uses…", volume -> SharingActions.replaceAll(bench, volume))));
    Viewport viewport = bench.viewport();
    viewport
        .layers()
        .add(
            (pen, state) -> {
              if (dragged != null && spot != null) {
                pen.box(
                    new Matrix4x3d().translation(spot).scale(dragged.size()),
                    pen.palette().guide(),
                    2);
              }
            });
    viewport.addEventHandler(MouseDragEvent.ANY, this::dragOver);
  }

  private MenuItem item(String text, Consumer<Volume> work) {
    return Parts.item(text, () -> bench.attempt(() -> volumes.chosen().ifPresent(work)));
  }

  private void equip(ListCell<Volume> cell) {
    cell.setOnDragDetected(
        event -> {
          dragged = cell.getItem();
          volumes.list.startFullDrag();
          cell.setCursor(Cursor.CLOSED_HAND);
        });
    cell.setOnMouseReleased(event -> cell.setCursor(null));
    cell.setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY
              && event.getClickCount() == 2
              && cell.getItem() != null) {
            bench.attempt(() -> place(cell.getItem()));
          }
        });
  }

  private void dragOver(MouseDragEvent event) {
    Volume volume = dragged;
    if (volume == null || !volumes.list.equals(event.getGestureSource())) {
      return;
    }
    Vector3d at = Spots.under(bench, volume.size(), event.getX(), event.getY());
    spot = event.getEventType().equals(MouseDragEvent.MOUSE_DRAG_OVER) ? at : null;
    bench.viewport().redraw();
    if (event.getEventType().equals(MouseDragEvent.MOUSE_DRAG_RELEASED)) {
      bench.viewport().requestFocus();
      bench.attempt(() -> AddActions.place(bench, volume, at));
    }
  }

  private void place(Volume volume) {
    AddActions.place(bench, volume, Spots.inView(bench, volume.size()));
  }

  private void findUse(Volume volume) {
    Scene scene = bench.document().scene();
    Row use =
        Row.search(scene, p -> p.volume().equals(volume), 1).stream()
            .findFirst()
            .orElseThrow(() -> new SceneException("\"" + volume + "\" is not used"));
    bench.jumpTo(use.path(scene));
  }
}
