package dev.tenfold.editor.internal.kit.action;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Dialogs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Finds any action by a few letters of its name, or of another word for it. */
public final class CommandSearch {
  private record SearchEntry(String text, String place, Action action, List<String> synonyms) {
    boolean isChoice() {
      return action.menu.isEmpty();
    }

    /** A submenu's entries hold the user's names, which must not push the commands aside. */
    SearchRank rank(String query) {
      SearchRank rank =
          SearchRank.of(
              query, isChoice() ? text : action.name, synonyms, place + " " + action.hint);
      return isChoice() && rank.compareTo(SearchRank.WORDS_OF_SYNONYMS) < 0
          ? SearchRank.WORDS_OF_SYNONYMS
          : rank;
    }
  }

  private CommandSearch() {}

  /** {@code synonyms} gives other words for an action's name. */
  public static void show(
      ActionRegistry actions, Dialogs dialogs, Function<String, List<String>> synonyms) {
    List<SearchEntry> all = new ArrayList<>();
    for (Action action : actions.ordered()) {
      List<String> also = synonyms.apply(action.name);
      if (action.choices == null) {
        all.add(new SearchEntry(action.label.get(), action.menu, action, also));
      } else {
        action
            .choices
            .get()
            .forEach(
                c -> all.add(new SearchEntry(action.name + ": " + c.name, action.menu, c, also)));
      }
    }
    TextField query = new TextField();
    query.setId("command-query");
    query.setPromptText("Type a command");
    ListView<SearchEntry> list = new ListView<>();
    list.setPrefSize(560, 380);
    list.setFocusTraversable(false);
    list.setCellFactory(view -> new CommandCell());
    list.setPlaceholder(new Label("No command matches"));
    Label refusal = Controls.styled(new Label(), Styles.DANGER);
    refusal.setId("command-refusal");
    Runnable filter =
        () -> {
          Controls.show(refusal, false);
          list.getSelectionModel().clearSelection();
          list.getItems().setAll(matching(all, query.getText()));
          list.getSelectionModel().selectFirst();
          list.scrollTo(0);
        };
    filter.run();
    query.textProperty().addListener((property, old, now) -> filter.run());
    Runnable close = dialogs.show(new VBox(8, query, list, refusal), query, () -> {});
    Runnable choose =
        () -> {
          SearchEntry found = list.getSelectionModel().getSelectedItem();
          if (found == null) {
            return;
          }
          if (found.action.enabled.getAsBoolean()) {
            close.run();
            actions.run(found.action);
          } else {
            refusal.setText("\"" + found.action.name + "\" has nothing to act on now");
            Controls.show(refusal, true);
          }
        };
    query.setOnAction(event -> choose.run());
    list.setOnMouseClicked(event -> choose.run());
    // A click in the list must not take Enter and the letters from the query.
    list.focusedProperty()
        .addListener(
            (property, old, now) -> {
              if (now) {
                query.requestFocus();
                query.end();
              }
            });
    query.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
          if (step != 0 && !list.getItems().isEmpty()) {
            int index =
                Math.floorMod(
                    list.getSelectionModel().getSelectedIndex() + step, list.getItems().size());
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - 4));
            event.consume();
          }
        });
  }

  /** The best first; among equals, what can be done now, and then the shortest name. */
  private static List<SearchEntry> matching(List<SearchEntry> all, String query) {
    return all.stream()
        .filter(found -> found.rank(query) != SearchRank.NONE)
        .sorted(
            Comparator.<SearchEntry, SearchRank>comparing(found -> found.rank(query))
                .thenComparing(SearchEntry::isChoice)
                .thenComparing(found -> !found.action.enabled.getAsBoolean())
                .thenComparingInt(
                    found -> query.isBlank() || found.isChoice() ? 0 : found.action.name.length()))
        .toList();
  }

  private static final class CommandCell extends ListCell<SearchEntry> {
    @Override
    protected void updateItem(@Nullable SearchEntry found, boolean empty) {
      super.updateItem(found, empty);
      if (found == null || empty) {
        setGraphic(null);
        return;
      }
      Label place = Controls.muted(found.place);
      place.setMinWidth(80);
      HBox row =
          new HBox(
              8,
              place,
              new Label(found.text),
              Controls.spring(),
              Controls.muted(found.action.keyText()));
      row.setAlignment(Pos.CENTER_LEFT);
      row.setDisable(!found.action.enabled.getAsBoolean());
      setPrefWidth(0);
      setGraphic(row);
    }
  }
}
