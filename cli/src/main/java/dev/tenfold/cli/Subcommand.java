package dev.tenfold.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with where its results and its messages go. */
abstract class Subcommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  final CommandLine line() {
    return Objects.requireNonNull(spec).commandLine();
  }

  final PrintWriter out() {
    return line().getOut();
  }

  final PrintWriter err() {
    return line().getErr();
  }
}
