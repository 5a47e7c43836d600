package dev.tenfold.editor.internal.kit.ui;

import atlantafx.base.theme.Styles;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Modal dialogs inside the window: questions, forms and progress, over a scrim. */
public final class Dialogs {
  /** A button under a question. */
  public record Answer(String text, Runnable work) {}

  private final StackPane layers;
  private final Node home;
  private final Consumer<Runnable> guard;
  private final Map<String, FormMemory> memories = new HashMap<>();

  /**
   * Dialogs go on top of the one child of {@code layers}.
   *
   * @param home gets the focus when the last dialog closes
   * @param guard runs work and reports its faults
   */
  public Dialogs(StackPane layers, Node home, Consumer<Runnable> guard) {
    this.home = home;
    this.layers = layers;
    this.guard = guard;
  }

  public boolean isOpen() {
    return layers.getChildren().size() > 1;
  }

  /** Shows any content, and returns what closes it. Escape closes it and runs {@code cancel}. */
  public Runnable show(Node content, Node focus, Runnable cancel) {
    Popups.closeAll();
    StackPane card = Controls.styled(new StackPane(content), "modal");
    card.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    StackPane scrim = Controls.styled(new StackPane(card), "scrim");
    scrim.setUserData(focus);
    Runnable close =
        () -> {
          if (layers.getChildren().remove(scrim)) {
            focusTop();
          }
        };
    scrim.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            close.run();
            cancel.run();
          } else if (event.getCode() == KeyCode.ENTER
              && event.getTarget() instanceof Button button) {
            event.consume();
            button.fire();
          }
        });
    // Keys must not reach the menus, nor Tab the window below.
    scrim.addEventHandler(KeyEvent.KEY_PRESSED, KeyEvent::consume);
    scrim.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB) {
            event.consume();
            tab(card, event.isShiftDown() ? -1 : 1);
          }
        });
    layers.getChildren().add(scrim);
    // Its controls must take keys at once, not only after the next frame.
    scrim.applyCss();
    focusTop();
    if (focus instanceof TextField field) {
      field.selectAll();
    }
    return close;
  }

  /** Shows the top dialog alone, and gives it the keys. */
  private void focusTop() {
    Node top = layers.getChildren().get(layers.getChildren().size() - 1);
    layers.getChildren().stream().skip(1).forEach(dialog -> dialog.setVisible(dialog.equals(top)));
    (isOpen() && top.getUserData() instanceof Node focus ? focus : home).requestFocus();
  }

  /** Moves the focus round the controls of one dialog. */
  private void tab(Parent card, int step) {
    List<Node> stops = stops(card).toList();
    if (!stops.isEmpty()) {
      stops
          .get(Math.floorMod(stops.indexOf(layers.getScene().getFocusOwner()) + step, stops.size()))
          .requestFocus();
    }
  }

  private static Stream<Node> stops(Node node) {
    if (!node.isVisible() || node.isDisabled()) {
      return Stream.of();
    }
    if (node.isFocusTraversable()) {
      return Stream.of(node);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream().flatMap(Dialogs::stops)
        : Stream.of();
  }

  /** Shows something under a title, with a button that closes it. */
  public void show(String title, Node content) {
    Button done = Controls.styled(new Button("Close"), Styles.ACCENT);
    VBox page = page(title, content, Controls.row(Controls.spring(), done));
    page.setPrefWidth(Region.USE_COMPUTED_SIZE);
    Runnable close = show(page, done, () -> {});
    done.setOnAction(event -> close.run());
  }

  /** Asks a question. The first answer is the default, and Cancel is added. */
  public void ask(String title, String message, Answer... answers) {
    choose(title, message, "Cancel", answers);
  }

  /** Says something that must not be missed. */
  public void tell(String title, String message) {
    choose(title, message, "OK");
  }

  /** Asks a question, with {@code neither} on the button that does nothing. */
  public void choose(String title, String message, String neither, Answer... answers) {
    HBox buttons = Controls.row(Controls.spring());
    List<Answer> all = new ArrayList<>(List.of(answers));
    all.add(new Answer(neither, () -> {}));
    AtomicReference<Runnable> close = new AtomicReference<>(() -> {});
    for (Answer answer : all) {
      Button button =
          Controls.button(
              answer.text,
              () -> {
                Objects.requireNonNull(close.get()).run();
                guard.accept(answer.work);
              });
      button.setMinWidth(Region.USE_PREF_SIZE);
      buttons.getChildren().add(button);
    }
    Node first = Controls.styled(buttons.getChildren().get(1), Styles.ACCENT);
    close.set(show(page(title, Controls.paragraph(message), buttons), first, () -> {}));
  }

  /** Shows a form. If {@code work} finds fault with it, the form stays and says why. */
  public void form(String title, Node form, String verb, Runnable work) {
    Label fault = Controls.styled(Controls.paragraph(""), Styles.DANGER);
    Controls.show(fault, false);
    Button ok = Controls.styled(new Button(verb), Styles.ACCENT);
    Button cancel = new Button("Cancel");
    VBox page = page(title, form, fault, Controls.row(Controls.spring(), ok, cancel));
    Node field = form.lookup(".text-field");
    Runnable close = show(page, field == null ? ok : field, () -> {});
    cancel.setOnAction(event -> close.run());
    ok.setOnAction(
        event ->
            guard.accept(
                () -> {
                  try {
                    work.run();
                    close.run();
                  } catch (SceneException e) {
                    fault.setText(e.getMessage());
                    Controls.show(fault, true);
                  }
                }));
    page.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            ok.fire();
          }
        });
  }

  /** Shows a {@link #form} with the values that the last one of its {@code kind} was given. */
  public void rememberedForm(String kind, String title, Node form, String verb, Runnable work) {
    Runnable note = memories.computeIfAbsent(kind, key -> new FormMemory()).recall(form);
    form(
        title,
        form,
        verb,
        () -> {
          work.run();
          note.run();
        });
  }

  /** Asks for one line of text. */
  public void prompt(String title, String text, String verb, Consumer<String> work) {
    TextField field = new TextField(text);
    field.setId("answer");
    form(title, field, verb, () -> work.accept(field.getText().strip()));
  }

  /**
   * Runs a job off the UI thread, with a progress bar and Cancel, and hands its result back on the
   * UI thread. A fault is told under the job's title.
   */
  public <T> void run(String title, Function<Progress, T> job, Consumer<T> then) {
    new ProgressJob<>(this, title, job, result -> guard.accept(() -> then.accept(result))).start();
  }

  static VBox page(String title, Node... parts) {
    VBox page = new VBox(14, Controls.styled(Controls.paragraph(title), Styles.TITLE_4));
    page.getChildren().addAll(parts);
    page.setPrefWidth(480);
    return page;
  }
}
