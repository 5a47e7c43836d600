package dev.tenfold.editor.internal.panel;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Parts;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A panel of fields that follow the document. They are made anew only when others are needed. */
abstract class LivePanel {
  final Workbench bench;
  private final ScrollPane pane = Parts.scrolling(new Region());
  private @Nullable Object built;
  private Form form = new Form();

  LivePanel(Workbench bench) {
    this.bench = bench;
  }

  /** A value that is equal for all states that need the same fields. */
  abstract Object shape();

  abstract void build(Form form);

  final Node node() {
    return pane;
  }

  final void refresh() {
    Object shape = shape();
    if (shape.equals(built)) {
      form.refresh();
      return;
    }
    built = shape;
    // A field that is left after its subject has gone must not edit the new one.
    form =
        new Form(
            work -> bench.attempt(shape.equals(shape()) ? work : () -> {}),
            bench.viewport()::requestFocus);
    build(form);
    pane.setContent(Parts.styled(form.node(), "padded"));
  }
}
