package dev.tenfold.editor.internal.feature.exchange;

import dev.tenfold.editor.internal.kit.ui.Form;
import dev.tenfold.exchange.ImportOptions;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.format.FileFormat;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.MeshOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;

/** A row for each option that a file's format declares, to be asked before the file is read. */
final class FormatChoices {
  private FormatChoices() {}

  /** The options of meshes are left to {@link MeshChoices}, which knows what the file holds. */
  static List<FormatOption<?>> of(Path file) {
    return FormatRegistry.READERS.find(file).map(FileFormat::options).orElse(List.of()).stream()
        .filter(option -> !option.equals(MeshOptions.BOXES) && !option.equals(MeshOptions.CREASE))
        .toList();
  }

  /** A field that is left empty gives no value. */
  static Supplier<ImportOptions> ask(Form form, List<FormatOption<?>> options) {
    Map<String, Supplier<String>> texts = new LinkedHashMap<>();
    options.forEach(option -> texts.put(option.name(), row(form, option)));
    return () -> {
      ImportOptions chosen = ImportOptions.DEFAULT;
      for (Map.Entry<String, Supplier<String>> field : texts.entrySet()) {
        String text = field.getValue().get();
        chosen = text.isEmpty() ? chosen : chosen.with(field.getKey(), text);
      }
      return chosen;
    };
  }

  private static Supplier<String> row(Form form, FormatOption<?> option) {
    if (option.isFlag()) {
      CheckBox box = new CheckBox();
      add(form, option, box);
      return () -> box.isSelected() ? "true" : "";
    }
    TextField field = new TextField();
    field.setPromptText(option.label().toLowerCase(Locale.ROOT));
    add(form, option, field);
    return () -> field.getText().strip();
  }

  private static void add(Form form, FormatOption<?> option, Control control) {
    String id = option.name().substring("--".length());
    String label = Character.toUpperCase(id.charAt(0)) + id.substring(1).replace('-', ' ');
    control.setId(id);
    control.setAccessibleText(label);
    control.setTooltip(new Tooltip(option.description()));
    form.row(label, control);
  }
}
