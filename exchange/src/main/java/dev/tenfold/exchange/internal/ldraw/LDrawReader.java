package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens a model and a library, and leads from their files to a scene. */
final class LDrawReader {
  static final String ZIP = ".zip";

  private final ImportSource source;
  private final OptionValues options;
  private final Omissions omissions;
  private final @Nullable PartsLibrary library;

  private LDrawReader(ImportSource source, @Nullable PartsLibrary library) {
    this.source = source;
    this.library = library;
    options = source.options();
    omissions = source.omissions();
  }

  static Scene read(ImportSource source) {
    try (PartsLibrary library = library(source)) {
      return new LDrawReader(source, library).scene();
    }
  }

  private static @Nullable PartsLibrary library(ImportSource source) {
    Optional<Path> given = source.options().get(LDrawOptions.LIBRARY);
    if (given.isEmpty()) {
      return PartsLibrary.firstOf(PartsLibrary.usualPlaces(source.file()));
    }
    try {
      return PartsLibrary.open(given.get());
    } catch (SceneException e) {
      throw e.at("--library " + given.get());
    }
  }

  private Scene scene() {
    Path file = source.file().toAbsolutePath();
    String name = FileNames.normal(String.valueOf(file.getFileName()));
    if (name.endsWith(ZIP)) {
      try (ZipTree zip = ZipTree.open(file)) {
        FileFinder finder = new FileFinder(zip, library);
        return scene(finder, MainModel.inZip(zip, finder));
      }
    }
    FileTree folder = new FolderTree(Objects.requireNonNull(file.getParent()), false);
    FileFinder finder = new FileFinder(folder, library);
    return scene(finder, List.of(finder.open(name, source.bytes())));
  }

  private Scene scene(FileFinder finder, List<FileFinder.Document> documents) {
    FileFinder.Found main =
        options
            .get(LDrawOptions.MODEL)
            .map(name -> MainModel.named(name, finder, documents))
            .orElseGet(() -> MainModel.among(documents, source.name(), omissions));
    Linker linker = new Linker(finder, main.document());
    LinkedFile linked = linker.link(main, step(main.file()));

    Map<Integer, Rgb> configured = new HashMap<>(finder.configuredColors(main.document()));
    // A sub-model that is read alone still has the colours that its MPD starts with.
    configured.putAll(main.document().main.colors);
    ColorTable colors = new ColorTable(configured);
    VolumeNames names = new VolumeNames();
    double seam = options.get(LDrawOptions.SEAMS).orElse(LDrawOptions.USUAL_SEAM);
    ModelBuilder builder = new ModelBuilder(colors, names, seam);
    List<Piece> contents = builder.contentsOfRoot(linked);
    if (contents.isEmpty()) {
      throw new SceneException(whyEmpty(linker));
    }
    linker.missing().ifPresent(missing -> omissions.add(missing + " (" + whereLooked() + ")"));
    linker.report(omissions);
    colors.report(omissions);

    String name = linked.isModel ? linked.file.name : FileNames.stem(linked.file.name);
    BrickStage stage = new BrickStage(name, contents, builder::holdsParts, names);
    return options.get(LDrawOptions.GROUND).orElse(false) ? stage.onGround() : stage.alone();
  }

  private int step(LDrawFile main) {
    Optional<Integer> step = options.get(LDrawOptions.STEP);
    int count = main.stepCount();
    if (step.isPresent() && step.get() > count) {
      throw new SceneException(
          "--step "
              + step.get()
              + ": the model has only "
              + (count == 1 ? "one step" : count + " steps"));
    }
    return step.orElse(Integer.MAX_VALUE);
  }

  private String whereLooked() {
    return library == null
        ? PartsLibrary.advice(PartsLibrary.usualPlaces(source.file()))
        : "not found with the model, nor in the library " + library;
  }

  private String whyEmpty(Linker linker) {
    String when = options.get(LDrawOptions.STEP).map(step -> " up to step " + step).orElse("");
    return linker
        .missing()
        .map(names -> library == null ? whereLooked() : names + ": " + whereLooked())
        .or(linker::firstFault)
        .orElse("holds no LDraw parts or faces" + when);
  }
}
