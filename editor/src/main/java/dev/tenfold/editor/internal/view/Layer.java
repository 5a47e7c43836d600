package dev.tenfold.editor.internal.view;

import dev.tenfold.editor.internal.document.State;

/** Something more that is drawn in the wireframe, above the boxes and below the tool's handles. */
@FunctionalInterface
public interface Layer {
  void draw(Pen pen, State state);
}
