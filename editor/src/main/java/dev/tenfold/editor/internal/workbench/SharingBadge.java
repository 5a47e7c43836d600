package dev.tenfold.editor.internal.workbench;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.model.edit.Siblings;
import dev.tenfold.model.edit.Volumes;
import java.math.BigInteger;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** Warns that a volume has several uses, and offers to give one of them a volume of its own. */
public final class SharingBadge {
  private final Label uses = new Label("", new FontIcon(MaterialDesignL.LINK_VARIANT));
  private final Button unique;
  private final HBox node;

  /** {@code use} is asked, at a click, for the children or the level to make unique. */
  public SharingBadge(Workbench bench, String id, Supplier<Siblings> use) {
    unique =
        Controls.button(
            "Edit only this one",
            () -> bench.attempt(() -> makeUnique(bench.document(), use.get())));
    unique.getStyleClass().add(Styles.SMALL);
    unique.setMinWidth(Region.USE_PREF_SIZE);
    unique.setFocusTraversable(false);
    uses.setId(id);
    uses.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(uses, Priority.ALWAYS);
    node = Controls.styled(Controls.row(uses, unique), "sharing");
  }

  /** Confines later edits of a level, and of the chosen children, to this one use. */
  public static void makeUnique(SceneDocument document, Siblings chosen) {
    document.edit("Make Unique", scene -> Volumes.makeUnique(scene, chosen));
  }

  public Region node() {
    return node;
  }

  /** Leaves the button out, where there is no room for it. */
  public void setCompact(boolean compact) {
    Controls.show(unique, !compact);
    uses.setPadding(compact ? new Insets(3, 6, 3, 0) : Insets.EMPTY);
  }

  /** Shows the count after some words, or hides the badge if the volume is not shared. */
  public void show(String before, BigInteger count) {
    uses.setText(before + DisplayText.count(count) + " uses");
    Controls.show(node, count.compareTo(BigInteger.ONE) > 0);
  }
}
