package dev.tenfold.editor.internal.feature.hierarchy;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.kit.concurrent.FxThreads;
import dev.tenfold.editor.internal.kit.document.EditorState;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.model.ScenePath;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TreeItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.controlsfx.control.BreadCrumbBar;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The way down from the root to the open level. Outer levels that have no room go into a menu. */
final class Breadcrumbs {
  /** The pixels round a crumb's text. */
  private static final double GAP = 28;

  private static final int MOST_IN_MENU = 40;

  /** Stands, in place of a depth, for the levels in the menu. */
  private static final int MORE = -1;

  private final Workbench bench;
  private final BreadCrumbBar<Integer> bar = new BreadCrumbBar<>();
  private List<String> names = List.of();
  private int first;

  Breadcrumbs(Workbench bench) {
    this.bench = bench;
  }

  void install() {
    bar.setId("breadcrumbs");
    bar.setAutoNavigationEnabled(false);
    bar.setFocusTraversable(false);
    bar.setCrumbFactory(item -> crumb(item.getValue()));
    bar.setOnCrumbAction(event -> choose(event.getSelectedCrumb().getValue()));
    // It takes the room that the rest of the row leaves.
    bar.setMinWidth(0);
    bar.setPrefWidth(0);
    bar.setMaxSize(Double.MAX_VALUE, Region.USE_PREF_SIZE);
    HBox.setHgrow(bar, Priority.ALWAYS);
    Controls.clip(bar);
    bench.layout().addToViewBar(bench.menus().button("Go Out"), bar);
    bench.watch(this::refresh);
    Runnable refit = FxThreads.coalesced(this::refresh);
    bar.widthProperty().addListener((property, old, now) -> refit.run());
  }

  private void refresh() {
    EditorState state = bench.state();
    List<String> now =
        Stream.concat(
                Stream.of(state.scene().root().name()),
                state.chain().stream().map(DisplayText::name))
            .toList();
    int fitting = firstThatFits(now);
    if (now.equals(names) && fitting == first) {
      return;
    }
    names = now;
    first = fitting;
    TreeItem<Integer> last = new TreeItem<>(first > 0 ? MORE : 0);
    for (int depth = Math.max(1, first); depth < names.size(); depth++) {
      TreeItem<Integer> next = new TreeItem<>(depth);
      last.getChildren().add(next);
      last = next;
    }
    bar.setSelectedCrumb(last);
  }

  private int firstThatFits(List<String> texts) {
    double room = bar.getWidth();
    Text measure = new Text();
    // In bold, as the open level is.
    measure.setFont(Font.font(null, FontWeight.BOLD, Font.getDefault().getSize()));
    for (int i = texts.size() - 1; i >= 0; i--) {
      measure.setText(texts.get(i));
      room -= measure.getLayoutBounds().getWidth() + GAP;
      if (room < (i > 0 ? GAP : 0)) {
        return Math.min(i + 1, texts.size() - 1);
      }
    }
    return 0;
  }

  private Button crumb(int depth) {
    Button crumb =
        new Button(depth == MORE ? "…" : names.get(depth)) {
          // The bar gives each crumb the width that it asks for, even past its own end.
          @Override
          protected double computePrefWidth(double height) {
            return Math.min(
                super.computePrefWidth(height),
                Math.max(GAP, bar.getWidth() - (first > 0 ? GAP : 0)));
          }
        };
    crumb
        .getStyleClass()
        .addAll(Styles.FLAT, depth == names.size() - 1 ? "open-crumb" : "outer-crumb");
    crumb.setFocusTraversable(false);
    if (depth > 0) {
      crumb.setGraphic(new FontIcon(MaterialDesignC.CHEVRON_RIGHT));
    }
    return crumb;
  }

  private void choose(int depth) {
    if (depth != MORE) {
      goTo(depth);
      return;
    }
    ContextMenu menu = new ContextMenu();
    IntStream.range(0, first)
        .filter(outer -> outer == 0 || outer >= first - MOST_IN_MENU)
        .forEach(outer -> menu.getItems().add(Controls.item(names.get(outer), () -> goTo(outer))));
    menu.show(bar, Side.BOTTOM, 0, 0);
  }

  private void goTo(int depth) {
    List<String> steps = bench.state().level().steps();
    if (depth < steps.size()) {
      bench.document().reveal(new ScenePath(steps.subList(0, depth + 1)));
    }
    bench.navigator().frameLevel();
  }
}
