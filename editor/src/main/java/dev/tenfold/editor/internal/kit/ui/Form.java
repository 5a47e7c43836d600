package dev.tenfold.editor.internal.kit.ui;

import dev.tenfold.editor.internal.kit.text.ColorText;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.text.NumberParser;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.edit.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * Rows of labelled fields. A field with a getter and a setter edits at once, on Enter or on leaving
 * it; one with a first value is for a dialog, and is read when its supplier is asked.
 */
public final class Form {
  private static final String[] AXES = {"x", "y", "z"};

  private final GridPane grid = Controls.styled(new GridPane(), "form");
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Consumer<Runnable> guard;
  private final Runnable leave;
  private String section = "";
  private int rows;

  /** A form for a dialog. */
  public Form() {
    this(Runnable::run, () -> {});
  }

  /** A live form. {@code guard} reports faults, and {@code leave} takes the focus after Enter. */
  public Form(Consumer<Runnable> guard, Runnable leave) {
    this.guard = guard;
    this.leave = leave;
    ColumnConstraints labels = new ColumnConstraints();
    labels.setMinWidth(Region.USE_PREF_SIZE);
    ColumnConstraints fields = new ColumnConstraints();
    fields.setHgrow(Priority.ALWAYS);
    grid.getColumnConstraints().addAll(labels, fields);
  }

  public Node node() {
    return grid;
  }

  /** Shows the getters' present values. */
  public void refresh() {
    refreshers.forEach(Runnable::run);
  }

  /** Runs now, and with every refresh. */
  public void onRefresh(Runnable refresher) {
    refreshers.add(refresher);
    refresher.run();
  }

  /** Starts a section. Its fields' ids are the heading and their label: {@code volume-size-x}. */
  public void heading(String text, Node... more) {
    section = text + "-";
    HBox row =
        Controls.styled(
            Controls.row(Controls.heading(text), Controls.spring()),
            rows == 0 ? "first-heading" : "later-heading");
    row.getChildren().addAll(more);
    wide(row);
  }

  public void wide(Node node) {
    grid.add(node, 0, rows++, 2, 1);
  }

  public void row(String label, Node node) {
    grid.addRow(rows++, Controls.muted(label), node);
  }

  /** A text that is only shown. */
  public void fact(String label, Supplier<String> value) {
    Label text = Controls.paragraph("");
    onRefresh(() -> text.setText(value.get()));
    row(label, text);
  }

  public TextField text(String label, Supplier<String> get, Consumer<String> set) {
    TextField field = live(label, focused -> get.get(), set);
    row(label, field);
    return field;
  }

  public void number(String label, DoubleSupplier get, DoubleConsumer set) {
    row(
        label,
        live(
            label,
            focused -> digits(get.getAsDouble(), focused),
            text -> set.accept(NumberParser.parse(text))));
  }

  private static String digits(double value, boolean all) {
    return all ? DisplayText.exact(value) : DisplayText.fitting(value);
  }

  public void vector(String label, Supplier<Vector3dc> get, Consumer<Vector3d> set) {
    row(
        label,
        triple(
            k ->
                live(
                    label + " " + AXES[k],
                    focused -> digits(get.get().get(k), focused),
                    text ->
                        set.accept(
                            new Vector3d(get.get()).setComponent(k, NumberParser.parse(text))))));
  }

  /** One of some texts. The setter gets the index of one that is newly chosen. */
  public void choice(String label, List<String> texts, Supplier<String> get, IntConsumer set) {
    ComboBox<String> box = comboBox(label, texts);
    box.setId(id(label));
    box.setOnHidden(event -> Platform.runLater(leave));
    onRefresh(() -> box.setValue(get.get()));
    box.valueProperty()
        .addListener(
            (property, old, now) ->
                guard.accept(
                    () -> {
                      if (!now.equals(get.get())) {
                        set.accept(texts.indexOf(now));
                      }
                    }));
  }

  /** A check box, for the caller to place. */
  public CheckBox check(String label, BooleanSupplier get, Consumer<Boolean> set) {
    CheckBox box = new CheckBox(label);
    box.setId(id(label));
    box.setFocusTraversable(false);
    box.setOnAction(event -> guard.accept(() -> set.accept(box.isSelected())));
    onRefresh(() -> box.setSelected(get.getAsBoolean()));
    return box;
  }

  /** A colour, by a picker or as text. If {@code none} is given, it may be left out. */
  public void color(
      String label,
      @Nullable String none,
      Supplier<@Nullable Rgb> get,
      Consumer<@Nullable Rgb> set) {
    TextField text =
        live(
            label,
            focused -> ColorText.text(get.get()),
            typed -> set.accept(typed.isEmpty() && none != null ? null : ColorText.parse(typed)));
    text.setPromptText(none);
    HBox.setHgrow(text, Priority.ALWAYS);
    ColorPicker picker = new ColorPicker();
    picker.setFocusTraversable(false);
    // With the focus here, the Escape that closes the palette does not also leave the level.
    picker.setOnShowing(event -> picker.requestFocus());
    picker.setOnHidden(event -> Platform.runLater(leave));
    picker.setOnAction(
        event -> guard.accept(() -> set.accept(picked(picker.getValue(), get.get()))));
    HBox row = Controls.row(picker, text);
    Button clear =
        Controls.iconButton(
            MaterialDesignC.CLOSE,
            "Take the colour away",
            () -> guard.accept(() -> set.accept(null)));
    if (none != null) {
      row.getChildren().add(clear);
    }
    onRefresh(
        () -> {
          Rgb color = get.get();
          EventHandler<ActionEvent> handler = picker.getOnAction();
          picker.setOnAction(null);
          picker.setValue(color == null ? Color.TRANSPARENT : Color.web(color.toHex()));
          picker.setOnAction(handler);
          clear.setDisable(color == null);
        });
    row(label, row);
  }

  /** A swatch of the palette keeps the opacity that there was; a custom colour may set another. */
  private static Rgb picked(Color value, @Nullable Rgb old) {
    Rgb color = Rgb.hex("#" + value.toString().substring(2));
    boolean stated = color.opacity() > 0 && !color.isOpaque();
    return stated ? color : color.withOpacity(old == null ? 1 : old.opacity());
  }

  /** The opacity of a colour, by a slider or in per cent. It is off while there is no colour. */
  public void opacity(String label, Supplier<@Nullable Rgb> get, Consumer<Rgb> set) {
    OpacityField field = new OpacityField(get, set, guard);
    field.slider.setId(id(label + " slider"));
    field.slider.setAccessibleText(label);
    TextField text = live(label, focused -> field.percent(), field::type);
    text.setPrefColumnCount(4);
    text.setMinWidth(Region.USE_PREF_SIZE);
    text.disableProperty().bind(field.slider.disableProperty());
    onRefresh(field::refresh);
    row(label, Controls.row(field.slider, text));
  }

  public DoubleSupplier number(String label, double first) {
    TextField field = field(label, DisplayText.fitting(first));
    row(label, field);
    return rounded(label, field, first);
  }

  /** Reads a field that shows a number rounded. Left alone, it keeps all its digits. */
  private static DoubleSupplier rounded(String label, TextField field, double first) {
    String shown = field.getText();
    return () -> field.getText().equals(shown) ? first : read(label, field, NumberParser::parse);
  }

  /** A number, and under it a text that follows it as it is typed. */
  public DoubleSupplier number(
      String label, double first, String result, DoubleFunction<String> of) {
    TextField field = field(label, DisplayText.fitting(first));
    row(label, field);
    DoubleSupplier typed = rounded(label, field, first);
    fact(
        result,
        () -> {
          try {
            return of.apply(NumberParser.parse(field.getText()));
          } catch (SceneException halfTyped) {
            return "";
          }
        });
    field.textProperty().addListener((property, old, now) -> refresh());
    return typed;
  }

  public Supplier<Integer> whole(String label, int first) {
    TextField field = field(label, Integer.toString(first));
    row(label, field);
    return () -> read(label, field, NumberParser::parseWhole);
  }

  public Supplier<Vector3d> vector(String label, Vector3dc first) {
    List<TextField> fields =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    field(
                        label + " " + AXES[k],
                        DisplayText.fitting(Geometry.tidy(first.get(k), first.length()))))
            .toList();
    row(label, triple(fields::get));
    List<DoubleSupplier> parts =
        IntStream.range(0, 3).mapToObj(k -> rounded(label, fields.get(k), first.get(k))).toList();
    return () -> new Vector3d(parts.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray());
  }

  /** One of some texts; the supplier gives its index. */
  public Supplier<Integer> choice(String label, int first, List<String> texts) {
    ComboBox<String> box = comboBox(label, texts);
    box.getSelectionModel().select(first);
    return () -> box.getSelectionModel().getSelectedIndex();
  }

  private ComboBox<String> comboBox(String label, List<String> texts) {
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(texts));
    box.setMaxWidth(Double.MAX_VALUE);
    row(label, box);
    return box;
  }

  private static <T> T read(String label, TextField field, Function<String, T> parse) {
    try {
      return parse.apply(field.getText());
    } catch (SceneException e) {
      field.requestFocus();
      throw e.at(label);
    }
  }

  private static HBox triple(IntFunction<TextField> fields) {
    HBox row = new HBox(4);
    for (int k = 0; k < 3; k++) {
      TextField field = Controls.styled(fields.apply(k), "axis-" + AXES[k]);
      HBox.setHgrow(field, Priority.ALWAYS);
      row.getChildren().add(field);
    }
    return row;
  }

  private TextField field(String label, String text) {
    return FieldBehavior.plain(id(label), label, text);
  }

  private String id(String label) {
    return (section + label).toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private TextField live(String label, Function<Boolean, String> text, Consumer<String> set) {
    TextField field = field(label, "");
    onRefresh(FieldBehavior.bind(field, text, set, guard, leave));
    return field;
  }
}
