package dev.tenfold.cli;

import dev.tenfold.renderer.Encoding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of the commands that write PNG files. */
final class EncodingOptions {
  @Option(names = "--bits", paramLabel = "N", description = "A PNG's depth: 8 (default) or 16.")
  int bits = 8;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description = "Compensates a PNG for a display of this gamma. Default: the sRGB curve.")
  double gamma;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** The encoding, which must be the default unless the output is PNG. */
  Encoding encoding(boolean png) {
    CommandLine line = Objects.requireNonNull(command).commandLine();
    if (!png && (bits != 8 || gamma != 0)) {
      throw new ParameterException(line, "--bits and --gamma are for PNG alone");
    }
    return Subcommand.asCall(line, () -> new Encoding(bits, gamma));
  }
}
