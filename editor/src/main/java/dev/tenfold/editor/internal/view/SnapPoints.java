package dev.tenfold.editor.internal.view;

import dev.tenfold.editor.internal.document.State;
import java.util.function.Consumer;
import org.joml.Vector3dc;

/** More points for drags to snap to, when the mouse comes near one. */
@FunctionalInterface
public interface SnapPoints {
  /** Hands on each point, in the open level's coordinates. The vector may be used again. */
  void each(State state, Consumer<Vector3dc> point);
}
