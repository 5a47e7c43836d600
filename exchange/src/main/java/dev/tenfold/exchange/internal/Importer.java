package dev.tenfold.exchange.internal;

import dev.tenfold.exchange.internal.format.FormatReader;
import dev.tenfold.exchange.internal.format.ImportSource;
import dev.tenfold.exchange.internal.format.OptionValues;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.mesh.FaceOpacities;
import dev.tenfold.exchange.internal.mesh.FlatColors;
import dev.tenfold.exchange.internal.mesh.MeshModel;
import dev.tenfold.exchange.internal.mesh.MeshNode;
import dev.tenfold.exchange.internal.mesh.PolygonMesh;
import dev.tenfold.exchange.internal.mesh.ReferenceMeshes;
import dev.tenfold.exchange.internal.mesh.Welder;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs the reader of a file, names the file in every fault, and gives the one warning. */
public final class Importer {
  /** Beyond this a reference would fill the memory; it counts each use of a shared mesh. */
  private static final int MOST_REFERENCE_POINTS = 10_000_000;

  private final FormatTable<FormatReader> readers;
  private final OptionValues options;
  private final Consumer<String> warning;

  public Importer(
      FormatTable<FormatReader> readers, OptionValues options, Consumer<String> warning) {
    this.readers = readers;
    this.options = options;
    this.warning = warning;
  }

  public Scene scene(Path file) {
    return read(file, FormatReader::scene);
  }

  /** The same, and what the format tells of the file, for {@code tenfold info}. */
  public Scene scene(Path file, BiConsumer<String, Object> facts) {
    return read(
        file,
        (reader, source) -> {
          Scene scene = reader.scene(source);
          source.facts().forEach((name, fact) -> facts.accept(name, fact.get()));
          return scene;
        });
  }

  public Mesh mesh(Path file) {
    return read(
        file,
        (reader, source) ->
            joined(
                FaceOpacities.apply(FlatColors.apply(reader.meshes(source)), source.omissions())));
  }

  private <T> T read(Path file, BiFunction<FormatReader, ImportSource, T> reading) {
    FormatReader reader = readers.get(file);
    boolean streamed = reader.streams() && Files.isReadable(file) && !Files.isDirectory(file);
    byte[] bytes = streamed ? new byte[0] : AtomicFile.read(file);
    if (bytes.length == 0 && !streamed) {
      throw new SceneException(file + ": the file is empty");
    }
    ImportSource source =
        new ImportSource(file, readers.stem(file), bytes, options, new Omissions());
    T result;
    try {
      result = DeepStack.call(() -> reading.apply(reader, source));
    } catch (SceneException e) {
      throw e.at(file.toString());
    }
    source.omissions().warning(file).ifPresent(warning);
    return result;
  }

  private static Mesh joined(MeshModel model) {
    MeshNode all = MeshNode.of(null, model.nodes());
    IdentityHashMap<PolygonMesh, Mesh> known = new IdentityHashMap<>();
    Function<PolygonMesh, Mesh> reference =
        mesh -> known.computeIfAbsent(mesh, ReferenceMeshes::of);
    long[] points = {0};
    all.forEachMesh(
        MeshNode.IN_PLACE, (mesh, map) -> points[0] += reference.apply(mesh).pointCount());
    if (points[0] == 0 || points[0] > MOST_REFERENCE_POINTS) {
      throw new SceneException(
          "holds %s points; a reference needs from 1 to %s"
              .formatted(points[0], MOST_REFERENCE_POINTS));
    }
    Welder welder = new Welder();
    all.forEachMesh(MeshNode.IN_PLACE, (mesh, map) -> welder.add(reference.apply(mesh), map));
    return welder.build();
  }
}
