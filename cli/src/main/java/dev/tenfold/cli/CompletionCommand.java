package dev.tenfold.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash or zsh.",
    footer = "  source <(tenfold completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public void run() {
    out().print(AutoComplete.bash("tenfold", Main.commandLine("")));
    out().flush();
  }
}
