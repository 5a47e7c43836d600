package dev.tenfold.editor.internal.panel;

import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import java.util.Arrays;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Lets the user point at any level of the hierarchy. */
public final class LevelChooser implements Tree.Owner {
  private final Workbench bench;
  private final Tree tree;
  private @Nullable Row chosen;

  public LevelChooser(Workbench bench) {
    this.bench = bench;
    tree = new Tree(bench.document(), this);
    tree.list.setId("targets");
    tree.node.setPrefHeight(380);
    tree.show(Arrays.stream(bench.state().steps()).boxed().toList(), true);
    tree.search
        .textProperty()
        .addListener(
            text -> {
              chosen =
                  tree.search.getText().isBlank()
                      ? null
                      : tree.list.getItems().stream()
                          .filter(row -> !row.volume().isSolid())
                          .findFirst()
                          .orElse(null);
              tree.list.refresh();
            });
    Parts.steerFrom(tree.search, tree.list);
  }

  public Node node() {
    return tree.node;
  }

  /** Throws if nothing is chosen. */
  public ScenePath path() {
    if (chosen == null) {
      throw new SceneException("choose a level in the list");
    }
    return chosen.path(bench.document().scene());
  }

  @Override
  public boolean isChosen(Row row) {
    return chosen != null && chosen.steps().equals(row.steps());
  }

  @Override
  public void choose(Row row, @Nullable MouseEvent click) {
    chosen = row;
  }
}
