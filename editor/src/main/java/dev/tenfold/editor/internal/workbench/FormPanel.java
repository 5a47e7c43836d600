package dev.tenfold.editor.internal.workbench;

import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A panel of fields that follow the document. They are made anew only when others are needed. */
public abstract class FormPanel {
  protected final Workbench bench;
  private final ScrollPane pane = Controls.scrolling(new Region());
  private @Nullable Object built;
  private Form form = new Form();

  protected FormPanel(Workbench bench) {
    this.bench = bench;
  }

  /** A value that is equal for all states that need the same fields. */
  protected abstract Object structure();

  protected abstract void build(Form form);

  public final Node node() {
    return pane;
  }

  public final void scrollToTop() {
    pane.setVvalue(0);
  }

  public final void refresh() {
    Object structure = structure();
    if (structure.equals(built)) {
      form.refresh();
      return;
    }
    built = structure;
    // A field that is left after its subject has gone must not edit the new one.
    form =
        new Form(
            work -> bench.attempt(structure.equals(structure()) ? work : () -> {}),
            bench.viewport()::requestFocus);
    build(form);
    pane.setContent(Controls.styled(form.node(), "padded"));
  }
}
