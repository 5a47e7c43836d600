package dev.tenfold.exchange;

import dev.tenfold.exchange.internal.Exporter;
import dev.tenfold.exchange.internal.FormatRegistry;
import dev.tenfold.exchange.internal.Importer;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads OBJ, STL, PLY, glTF, GLB, VOX and LDraw, and writes GLB and OBJ, by the ending of the
 * file's name.
 *
 * <pre>{@code
 * Scene scene = ModelFiles.read(Path.of("teapot.obj"), System.err::println);
 * ModelFiles.write(scene, Path.of("teapot.glb"), ExportOptions.ALL, System.err::println);
 * }</pre>
 *
 * <p>Each call gives at most one line to its {@code warning}, which says what was left out. Every
 * fault is a {@link SceneException}; an interrupt ends the work with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** The endings that can be read, such as ".obj". */
  public static List<String> readEndings() {
    return FormatRegistry.READERS.endings();
  }

  /** The endings that can be written. */
  public static List<String> writtenEndings() {
    return FormatRegistry.WRITERS.endings();
  }

  public static boolean canRead(Path file) {
    return FormatRegistry.READERS.find(file).isPresent();
  }

  public static boolean canWrite(Path file) {
    return FormatRegistry.WRITERS.find(file).isPresent();
  }

  /**
   * The model as meshes, and boxes where it has them. It is moved so that its low corner is the
   * root's origin. It gets lights and a background that suit it, and a camera if it has none; a
   * scene that Tenfold exported keeps its own.
   */
  public static Scene read(Path file, Consumer<String> warning) {
    return read(file, ImportOptions.DEFAULT, warning);
  }

  /** The same with options. One that means nothing for the file's format is passed over. */
  public static Scene read(Path file, ImportOptions options, Consumer<String> warning) {
    return importer(options, warning).scene(file);
  }

  /** The model as one mesh of points, lines and faces, upright and in the file's own units. */
  public static Mesh readMesh(Path file, Consumer<String> warning) {
    return importer(ImportOptions.DEFAULT, warning).mesh(file);
  }

  /** Exports a scene. One that is too large is refused before anything is written. */
  public static void write(
      Scene scene, Path file, ExportOptions options, Consumer<String> warning) {
    exporter(warning).scene(scene, options.extent, file);
  }

  /** Exports a mesh with its lines and loose points. */
  public static void writeMesh(Mesh mesh, Path file, Consumer<String> warning) {
    exporter(warning).mesh(mesh, file);
  }

  private static Importer importer(ImportOptions options, Consumer<String> warning) {
    return new Importer(FormatRegistry.READERS, options.values, warning);
  }

  private static Exporter exporter(Consumer<String> warning) {
    return new Exporter(FormatRegistry.WRITERS, OptionValues.NONE, warning);
  }
}
