package dev.tenfold.editor.internal.reference;

import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.Workbench;
import dev.tenfold.editor.internal.document.State;
import dev.tenfold.editor.internal.ui.Form;
import dev.tenfold.editor.internal.ui.Numbers;
import dev.tenfold.editor.internal.ui.Parts;
import dev.tenfold.editor.internal.ui.Words;
import dev.tenfold.exchange.ExportOptions;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.TextField;

/** Writes the scene, a part of it or a reference for other programs. */
final class Exports {
  private static final List<String> ENDINGS = List.of("glb", "obj");

  /** The form's fields, which it gets back if the export is refused. */
  private record Wish(int part, String depth, String size, String file) {}

  private final Workbench bench;

  Exports(Workbench bench) {
    this.bench = bench;
  }

  void scene() {
    ask(new Wish(0, "", "", ""), "");
  }

  private void ask(Wish wish, String refusal) {
    State state = bench.state();
    Map<ScenePath, String> parts = new LinkedHashMap<>(Map.of(ScenePath.ROOT, "the whole scene"));
    parts.putIfAbsent(state.level(), "the level, \"" + state.volume() + "\"");
    parts.putIfAbsent(state.subject(), "the selection, \"" + state.subjectVolume() + "\"");
    Form form = new Form();
    Supplier<Path> output = bench.choosers().output(form, bench.files().stem() + ".glb", ENDINGS);
    Supplier<Integer> part = form.choice("Part", wish.part, List.copyOf(parts.values()));
    TextField depth = optional(form, "Depth", wish.depth, "all levels");
    TextField size = optional(form, "Least size", wish.size, "any, in the root's units");

    TextField file = (TextField) form.node().lookup("#output");
    file.setText(wish.file.isEmpty() ? file.getText() : wish.file);
    form.wide(
        Parts.styled(
            Parts.paragraph(
                "End the name in .glb or .obj. Groups at the depth, or under the least size, become plain boxes."),
            Styles.TEXT_MUTED));
    if (!refusal.isEmpty()) {
      form.wide(Parts.styled(Parts.paragraph(refusal), Styles.DANGER));
    }
    bench
        .sheets()
        .form(
            "Export",
            form.node(),
            "Export",
            () -> {
              Wish typed =
                  new Wish(
                      part.get(), depth.getText().strip(), size.getText().strip(), file.getText());
              ExportOptions options =
                  options(typed).withPath(List.copyOf(parts.keySet()).get(typed.part));
              Path to = output.get();
              bench.choosers().unlessKept(to, () -> write(state.scene(), options, to, typed));
            });
  }

  private static TextField optional(Form form, String label, String text, String prompt) {
    TextField field = new TextField(text);
    field.setId(label.toLowerCase(Locale.ROOT).replace(' ', '-'));
    field.setAccessibleText(label);
    field.setPromptText(prompt);
    form.row(label, field);
    return field;
  }

  private static ExportOptions options(Wish wish) {
    ExportOptions options = ExportOptions.ALL;
    if (!wish.depth.isEmpty()) {
      options = options.withDepth(Numbers.parseWhole(wish.depth));
    }
    return wish.size.isEmpty() ? options : options.withMinSize(Numbers.parse(wish.size));
  }

  private void write(Scene scene, ExportOptions options, Path file, Wish wish) {
    Work.run(
        bench,
        "Exporting " + file.getFileName(),
        warning -> {
          try {
            ModelFiles.write(scene, file, options, warning);
            return "";
          } catch (SceneException e) {
            // A refusal names the command's options, which are fields here.
            return Words.fault(e)
                .replace("--depth", "a depth of")
                .replace("--min-size", "a least size")
                .replace(" with --path", "");
          }
        },
        refusal -> {
          if (refusal.isEmpty()) {
            bench.say("Exported " + file);
          } else {
            ask(wish, refusal);
          }
        });
  }

  /** In the coordinates of the volume that carries it. */
  void reference(Reference reference) {
    String name = reference.owner().volume(bench.document().scene().root()).name();
    bench
        .choosers()
        .save(
            "Export Reference",
            name + " reference.obj",
            Imports.bare(ModelFiles.writtenEndings()),
            file ->
                Work.run(
                    bench,
                    "Exporting " + file.getFileName(),
                    warning -> {
                      ModelFiles.writeMesh(reference.mesh(), file, warning);
                      return file;
                    },
                    written -> bench.say("Exported " + written)));
  }
}
