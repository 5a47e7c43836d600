package dev.tenfold.cli;

import dev.tenfold.model.SceneException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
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

  /** Refuses the call unless a condition holds. */
  final void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(line(), message);
    }
  }

  /** Reads options, whose faults are those of the call and not of the scene. */
  final <T> T asCall(Supplier<T> reading) {
    return asCall(line(), reading);
  }

  /** The same for a mixin, which is no command. */
  static <T> T asCall(CommandLine line, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (SceneException e) {
      throw new ParameterException(line, e.getMessage(), e);
    }
  }
}
