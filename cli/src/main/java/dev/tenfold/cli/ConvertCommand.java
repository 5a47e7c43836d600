package dev.tenfold.cli;

import dev.tenfold.exchange.ExportOptions;
import dev.tenfold.exchange.ModelFiles;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Saves a scene or a model in another format, by the names' endings.",
    footer = {
      "  tenfold convert room.tfs room.json",
      "  tenfold convert teapot.obj teapot.tfs",
      "  tenfold convert city city.glb --depth 3",
      "  tenfold convert room.tfs desk.obj --path desk --min-size 0.01"
    })
final class ConvertCommand extends Subcommand {
  @Mixin SceneArgument source = new SceneArgument();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write: .tfs, .json, .glb or .obj.")
  Path output = Path.of("");

  private ExportOptions options = ExportOptions.ALL;

  @Option(
      names = "--path",
      paramLabel = "PATH",
      description = "Exports only the volume at this path, such as room/desk.")
  void path(String path) {
    change(o -> o.withPath(ScenePath.parse(path)));
  }

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Exports N levels; the groups of the last become plain boxes.")
  void depth(int depth) {
    change(o -> o.withDepth(depth));
  }

  @Option(
      names = "--min-size",
      paramLabel = "LENGTH",
      description = "Exports groups smaller than this, in the root's units, as plain boxes.")
  void minSize(double length) {
    change(o -> o.withMinSize(length));
  }

  private void change(UnaryOperator<ExportOptions> change) {
    options = asCall(() -> change.apply(options));
  }

  @Override
  public void run() {
    AtomicFile.checkWritable(output);
    if (SceneFiles.handles(output)) {
      require(
          options.equals(ExportOptions.ALL),
          "--path, --depth and --min-size are only for .glb and .obj files");
      SceneFiles.write(source.load(), output);
    } else if (ModelFiles.canWrite(output)) {
      ModelFiles.write(source.load(), output, options, source::warn);
    } else {
      throw new SceneException(
          (output + ": cannot write this kind of file; end its name in .tfs, .json, ")
              + String.join(" or ", ModelFiles.writtenEndings()));
    }
  }
}
