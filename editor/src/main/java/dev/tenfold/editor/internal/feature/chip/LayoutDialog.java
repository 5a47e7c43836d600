package dev.tenfold.editor.internal.feature.chip;

import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.editor.internal.workbench.InterruptibleJob;
import dev.tenfold.editor.internal.workbench.Workbench;
import dev.tenfold.exchange.ImportOptions;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.Importer;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.exchange.internal.layout.scene.ChipScene.ChipLayer;
import dev.tenfold.exchange.internal.layout.scene.LayoutOptions;
import dev.tenfold.model.Scene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;

/**
 * Asks what to show of a layout. The file is read first, so that its cells and layers can be
 * offered.
 */
final class LayoutDialog {
  private static final String OTHER_STACK = "From a file…";

  /** The file as it is read with no options. */
  private record Survey(Scene scene, Map<String, Object> facts, List<String> warnings) {}

  private final Workbench bench;
  private final Path file;
  private final Survey survey;
  private final Form form = new Form();
  private final LayerList layers;

  /** Each gives its option's value, or the empty text where the default is left. */
  private final Map<FormatOption<?>, Supplier<String>> fields = new LinkedHashMap<>();

  private LayoutDialog(Workbench bench, Path file, Survey survey) {
    this.bench = bench;
    this.file = file;
    this.survey = survey;
    ChipScene chip = ChipScene.of(survey.scene).orElseThrow();
    choice(LayoutOptions.CELL, "Cell", cells());
    addStack();
    text(LayoutOptions.WINDOW, "Window", "x0, y0, x1, y1 in µm; else all of the cell");
    text(LayoutOptions.Z_SCALE, "Height scale", "1");
    CheckBox fill = new CheckBox("Also draw it, though it hides the circuit");
    form.row("Fill", fill);
    fields.put(LayoutOptions.FILL, () -> fill.isSelected() ? "true" : "");
    layers = new LayerList(chip.layers(), () -> {});
    form.heading("Layers", layers.buttons());
    ScrollPane scrolling = Controls.scrolling(layers.node());
    scrolling.setMaxHeight(220);
    form.wide(scrolling);
  }

  static void show(Workbench bench, Path file, Consumer<Scene> then) {
    InterruptibleJob.run(
        bench,
        "Reading " + file.getFileName(),
        warning -> survey(file),
        survey -> {
          LayoutDialog dialog = new LayoutDialog(bench, file, survey);
          bench
              .dialogs()
              .form(
                  "Import " + file.getFileName(),
                  dialog.form.node(),
                  "Import",
                  () -> dialog.accept(then));
        });
  }

  private static Survey survey(Path file) {
    Map<String, Object> facts = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    Scene scene =
        new Importer(FormatRegistry.READERS, OptionValues.NONE, warnings::add)
            .scene(file, facts::put);
    return new Survey(scene, facts, warnings);
  }

  /** The top cells, the largest first, and then the others by name. */
  private List<String> cells() {
    Stream<String> others =
        fact("cells").map(row -> String.valueOf(((Map<?, ?>) row).get("name"))).sorted();
    return Stream.concat(fact("topCells").map(String::valueOf), others).distinct().toList();
  }

  private Stream<?> fact(String name) {
    return survey.facts.get(name) instanceof List<?> list ? list.stream() : Stream.empty();
  }

  /** The first of the texts is the default. */
  private ComboBox<String> choice(FormatOption<?> option, String label, List<String> texts) {
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(texts));
    box.getSelectionModel().selectFirst();
    box.setPrefWidth(100);
    box.setMaxWidth(Double.MAX_VALUE);
    box.setId(label.toLowerCase(Locale.ROOT));
    form.row(label, box);
    fields.put(option, () -> box.getSelectionModel().getSelectedIndex() > 0 ? box.getValue() : "");
    return box;
  }

  private void addStack() {
    Stream<String> fitting = Stream.of(String.valueOf(survey.facts.get("stack")));
    Stream<String> all = Stream.concat(LayoutOptions.stackNames().stream(), Stream.of(OTHER_STACK));
    ComboBox<String> box =
        choice(LayoutOptions.STACK, "Stack", Stream.concat(fitting, all).distinct().toList());
    box.valueProperty()
        .addListener(
            (property, old, now) -> {
              if (OTHER_STACK.equals(now)) {
                Platform.runLater(() -> chooseStack(box, old));
              }
            });
  }

  private void chooseStack(ComboBox<String> box, String before) {
    box.setValue(before);
    bench
        .fileDialogs()
        .open(
            "A stack, or KLayout's layer colours",
            List.of("json", "lyp"),
            chosen -> {
              box.getItems().add(box.getItems().size() - 1, chosen.toString());
              box.setValue(chosen.toString());
            });
  }

  private void text(FormatOption<?> option, String label, String prompt) {
    TextField field = new TextField();
    field.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-'));
    field.setAccessibleText(label);
    field.setPromptText(prompt);
    form.row(label, field);
    fields.put(option, () -> field.getText().strip());
  }

  private void accept(Consumer<Scene> then) {
    ImportOptions chosen = ImportOptions.DEFAULT;
    for (Map.Entry<FormatOption<?>, Supplier<String>> field : fields.entrySet()) {
      String text = field.getValue().get();
      chosen = text.isEmpty() ? chosen : chosen.with(field.getKey().name(), text);
    }
    ImportOptions options = chosen;
    Set<String> hidden =
        layers.labels(false).stream().map(LayoutDialog::numbers).collect(Collectors.toSet());
    InterruptibleJob.run(
        bench,
        "Importing " + file.getFileName(),
        warning -> {
          if (!options.equals(ImportOptions.DEFAULT)) {
            return hiding(hidden, ModelFiles.read(file, options, warning));
          }
          survey.warnings.forEach(warning);
          return hiding(hidden, survey.scene);
        },
        then);
  }

  /** A label ends in them, and they are the same in every stack. */
  private static String numbers(String label) {
    return label.substring(label.lastIndexOf(' ') + 1);
  }

  private static Scene hiding(Set<String> hidden, Scene scene) {
    ChipScene chip = ChipScene.of(scene).orElseThrow();
    return chip.showing(
        chip.layers().stream()
            .map(ChipLayer::label)
            .filter(label -> !hidden.contains(numbers(label)))
            .collect(Collectors.toSet()));
  }
}
