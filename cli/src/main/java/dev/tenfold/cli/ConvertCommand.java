package dev.tenfold.cli;

import dev.tenfold.model.file.AtomicFile;
import dev.tenfold.model.file.SceneFiles;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Saves a scene in another format, by the names' endings.",
    footer = {"  tenfold convert city city.tfs", "  tenfold convert room.tfs room.json"})
final class ConvertCommand extends Subcommand {
  @Mixin SceneArgument source = new SceneArgument();

  @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
  Path output = Path.of("");

  @Override
  public void run() {
    AtomicFile.checkWritable(output);
    SceneFiles.write(source.load(), output);
  }
}
