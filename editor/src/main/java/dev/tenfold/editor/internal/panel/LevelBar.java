package dev.tenfold.editor.internal.panel;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.command.SharingActions;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.tool.ResizeTool;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.editor.internal.view.ChildBoxes;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.edit.Siblings;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;

/** The bar over the wireframe: the way down to the open level, and how often it is used. */
public final class LevelBar {
  /** The pixels that the bar's own buttons take, and those round a crumb's text. */
  private static final double BUTTONS = 140;

  private static final double GAP = 28;

  private final Workbench bench;
  private final HBox crumbs = new HBox();
  private final Label uses = new Label("", new FontIcon(MaterialDesignL.LINK_VARIANT));
  private final HBox sharing;
  private List<Object> shown = List.of();

  private LevelBar(Workbench bench) {
    this.bench = bench;
    Button unique =
        Parts.styled(
            Parts.button(
                "Edit only this one",
                () ->
                    bench.attempt(
                        () ->
                            SharingActions.makeUnique(
                                bench,
                                resizesChild()
                                    ? bench.state().selection()
                                    : Siblings.of(bench.state().level())))),
            Styles.SMALL);
    unique.setId("edit-only-this");
    unique.setFocusTraversable(false);
    uses.setId("level-uses");
    sharing = Parts.styled(Parts.row(uses, unique), "sharing");
    sharing.setMinWidth(Region.USE_PREF_SIZE);
    crumbs.setAlignment(Pos.CENTER_LEFT);
    crumbs.setMinWidth(0);
  }

  public static void install(Workbench bench) {
    LevelBar bar = new LevelBar(bench);
    Region shaded = Parts.styled(bench.menus().button(bench.actions().get("Shaded")), Styles.SMALL);
    shaded.setMinWidth(Region.USE_PREF_SIZE);
    bench
        .layout()
        .header()
        .add(
            Parts.styled(
                Parts.row(
                    bench.menus().button(bench.actions().get("Go Out")),
                    bar.crumbs,
                    Parts.spring(),
                    bar.sharing,
                    shaded),
                "bar"));
    bench.watch(bar::refresh);
    Runnable refit = Parts.coalesced(bar::refresh);
    bench.viewport().widthProperty().addListener((property, old, now) -> refit.run());
    bench.viewport().tool().addListener((property, old, now) -> bar.refresh());
  }

  /** Resizing is the one drag that edits a child's volume, and not the level's. */
  private boolean resizesChild() {
    return bench.viewport().tool().get() instanceof ResizeTool
        && bench.state().selection().indices().size() == 1;
  }

  private void refresh() {
    State state = bench.state();
    BigInteger count =
        bench.document().uses(resizesChild() ? state.subjectVolume() : state.volume());
    Parts.show(sharing, count.compareTo(BigInteger.ONE) > 0);
    uses.setText("Edits change " + Words.count(count) + " uses");
    List<String> names =
        Stream.concat(
                Stream.of(state.scene().root().name()), state.chain().stream().map(Words::name))
            .toList();
    int first = firstThatFits(names);
    if (!List.of(names, first).equals(shown)) {
      shown = List.of(names, first);
      rebuild(names, first);
    }
    int selected = state.selection().indices().size();
    int cut = ChildBoxes.of(state.volume()).overhangCount();
    bench
        .layout()
        .messages()
        .setSummary(
            Words.count(state.volume().children().size(), "child", "children")
                + (selected > 0
                    ? " · " + Words.count(BigInteger.valueOf(selected)) + " selected"
                    : "")
                + (cut > 0 ? " · " + Words.count(cut, "is cut", "are cut") : ""));
  }

  /** The outer levels that have no room go into a menu. */
  private int firstThatFits(List<String> names) {
    double room =
        bench.viewport().getWidth() - BUTTONS - (sharing.isVisible() ? sharing.prefWidth(-1) : 0);
    Text measure = new Text();
    for (int i = names.size() - 1; i >= 0; i--) {
      measure.setText(names.get(i));
      room -= measure.getLayoutBounds().getWidth() + GAP;
      if (room < (i > 0 ? GAP : 0)) {
        return Math.min(i + 1, names.size() - 1);
      }
    }
    return 0;
  }

  private void rebuild(List<String> names, int first) {
    crumbs.getChildren().clear();
    if (first > 0) {
      MenuButton more = Parts.styled(new MenuButton("…"), Styles.FLAT, Tweaks.NO_ARROW, "crumb");
      more.setMinWidth(Region.USE_PREF_SIZE);
      more.setFocusTraversable(false);
      IntStream.range(0, first)
          .filter(depth -> depth == 0 || depth >= first - 40)
          .forEach(depth -> more.getItems().add(Parts.item(names.get(depth), () -> goTo(depth))));
      crumbs.getChildren().add(more);
    }
    for (int i = first; i < names.size(); i++) {
      int depth = i;
      Button crumb =
          Parts.styled(
              Parts.button(names.get(i), () -> goTo(depth)),
              Styles.FLAT,
              i == names.size() - 1 ? "open-crumb" : "outer-crumb",
              "crumb");
      crumb.setFocusTraversable(false);
      if (i > 0) {
        crumbs.getChildren().add(new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
      }
      crumbs.getChildren().add(crumb);
    }
  }

  private void goTo(int depth) {
    List<String> steps = bench.state().level().steps();
    if (depth < steps.size()) {
      bench.document().reveal(new ScenePath(steps.subList(0, depth + 1)));
    }
    bench.navigator().frameLevel();
  }
}
