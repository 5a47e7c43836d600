package dev.tenfold.cli;

import dev.tenfold.city.BuiltInScenes;
import picocli.CommandLine.Command;

@Command(
    name = "scenes",
    description = "Lists the built-in scenes. Every command takes their names in place of a file.",
    footer = {"  tenfold scenes", "  tenfold convert city city.tfs"})
final class ScenesCommand extends Subcommand {
  @Override
  public void run() {
    int width = BuiltInScenes.names().stream().mapToInt(String::length).max().orElse(0);
    for (String name : BuiltInScenes.names()) {
      out().println(name + " ".repeat(width + 2 - name.length()) + BuiltInScenes.describe(name));
    }
  }
}
