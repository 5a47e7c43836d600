package dev.tenfold.editor.internal.feature.transform;

import dev.tenfold.editor.internal.kit.action.ActionRegistry;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.geometry.BoxGeometry;
import dev.tenfold.editor.internal.kit.text.NumberParser;
import dev.tenfold.editor.internal.kit.ui.Popups;
import dev.tenfold.editor.internal.kit.wireframe.Pen;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.Placement;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.edit.Placements;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Moves, turns or scales by what is typed straight after the tool's key, as in Blender: G X 2, R Y
 * 90, S 0.5. It shows at once. Escape cancels it, and Enter, a click or any other key ends it.
 */
final class TypedTransform {
  private static final Map<KeyCode, String> COMMANDS =
      Map.of(KeyCode.G, "Move", KeyCode.V, "Move", KeyCode.R, "Rotate", KeyCode.S, "Scale");
  private static final List<KeyCode> AXES = List.of(KeyCode.X, KeyCode.Y, KeyCode.Z);

  private final Workbench bench;

  /** The command whose key was the last thing pressed, or that is being typed. */
  private @Nullable String command;

  private SceneDocument.@Nullable Gesture gesture;
  private EditorState start;
  private int axis = -1;
  private String amount = "";

  private TypedTransform(Workbench bench) {
    this.bench = bench;
    start = bench.state();
  }

  /** Filters on the stage see a key before the list of actions does. */
  static void install(Workbench bench) {
    TypedTransform typed = new TypedTransform(bench);
    bench.stage().addEventFilter(KeyEvent.KEY_PRESSED, typed::press);
    bench.stage().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> typed.end());
    bench.viewport().layers().add((pen, state) -> typed.draw(pen));
  }

  private void press(KeyEvent event) {
    if (event.getCode().isModifierKey()) {
      return;
    }
    boolean free =
        !event.isShortcutDown()
            && !event.isAltDown()
            && !ActionRegistry.isTyping(event)
            && !bench.dialogs().isOpen()
            && !Popups.anyOpen();
    if (free && command != null && take(command, event)) {
      event.consume();
      bench.viewport().redraw();
      return;
    }
    end();
    if (free && !event.isShiftDown() && bench.hasSelection() && !bench.document().inGesture()) {
      command = COMMANDS.get(event.getCode());
    }
  }

  private boolean take(String name, KeyEvent event) {
    KeyCode key = event.getCode();
    String text = event.getText().replace(',', '.');
    if (AXES.contains(key)) {
      axis = AXES.indexOf(key);
    } else if (text.matches("[0-9./]")) {
      amount += text;
    } else if (text.equals("-")) {
      amount = amount.startsWith("-") ? amount.substring(1) : "-" + amount;
    } else if (gesture == null) {
      return false;
    } else if (key == KeyCode.BACK_SPACE) {
      amount = amount.substring(0, Math.max(0, amount.length() - 1));
    } else if (key == KeyCode.ESCAPE || key == KeyCode.ENTER) {
      if (key == KeyCode.ESCAPE) {
        gesture.cancel();
      }
      end();
      return true;
    } else {
      return false;
    }
    show(name);
    return true;
  }

  private void show(String name) {
    if (gesture == null) {
      gesture = bench.document().begin(name);
      start = bench.state();
      bench.say("Type an axis and an amount · Enter ends · Escape cancels");
    }
    gesture.update(
        scene -> {
          try {
            Matrix4x3d map = map(name, NumberParser.parse(amount));
            return map.equals(new Matrix4x3d(), 0)
                ? scene
                : Placements.transform(scene, start.selection(), map);
          } catch (SceneException halfTyped) {
            // Such as "-", or a scale of "0" on the way to 0.5.
            return scene;
          }
        });
  }

  private Matrix4x3d map(String name, double value) {
    List<Placement> selected = start.selected();
    Aabb bounds = BoxGeometry.bounds(selected);
    int k = axisOf(name);
    return switch (name) {
      case "Move" -> new Matrix4x3d().translation(BoxGeometry.axis(k).mul(value));
      case "Rotate" -> RotateTool.turn(BoxGeometry.axis(k).mul(value), bounds.centre());
      default ->
          ScaleTool.stretch(
              selected.size() == 1 ? BoxGeometry.box(selected.get(0)) : bounds.fromUnitCube(),
              k < 0 ? new Vector3d(value) : new Vector3d(1).setComponent(k, value));
    };
  }

  /** With no axis typed, a move is along x, a turn is about y, and a scale is even: -1. */
  private int axisOf(String name) {
    return axis >= 0 || name.equals("Scale") ? axis : name.equals("Move") ? 0 : 1;
  }

  private void end() {
    if (gesture != null) {
      gesture.commit();
      bench.viewport().redraw();
    }
    gesture = null;
    command = null;
    axis = -1;
    amount = "";
  }

  private void draw(Pen pen) {
    if (command != null && gesture != null) {
      int k = axisOf(command);
      pen.screenText(
          pen.projection().width() / 2,
          24,
          command + (k < 0 ? "" : " " + "xyz".charAt(k)) + ": " + amount + "_",
          pen.palette().ink());
    }
  }
}
