package dev.tenfold.cli;

import dev.tenfold.exchange.internal.FormatTable;
import dev.tenfold.exchange.internal.format.FileFormat;
import dev.tenfold.exchange.internal.format.FormatOption;
import dev.tenfold.exchange.internal.format.OptionValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Gives a command the options that some readers, or some writers, declare. */
@Command
final class FormatOptions {
  private final FormatTable<?> formats;
  private final List<FormatOption<?>> offered;
  private @Nullable CommandSpec command;

  FormatOptions(FormatTable<?> formats) {
    this.formats = formats;
    offered = new ArrayList<>(formats.options());
  }

  /** Leaves out an option whose name has another meaning in the command. */
  void leaveOut(String name) {
    offered.removeIf(option -> option.name().equals(name));
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    this.command = command;
    for (FormatOption<?> option : offered) {
      // The help takes a description for a pattern.
      String description = option.description().replace("%", "%%");
      // Without their dots, after which the help would break a line.
      String kinds = endings(option).replaceAll("(^| )\\.", "$1");
      command.addOption(
          OptionSpec.builder(option.name())
              .type(option.isFlag() ? Boolean.class : String.class)
              .paramLabel(option.label())
              .description(description + " For " + kinds + ".")
              .build());
    }
  }

  private String endings(FormatOption<?> option) {
    return String.join(", ", formats.endingsWith(option));
  }

  /**
   * Refuses the call if a value is wrong, or if the file's format lacks an option that is given.
   */
  OptionValues valuesFor(Path file) {
    CommandLine line = Objects.requireNonNull(command).commandLine();
    List<FormatOption<?>> own = formats.find(file).map(FileFormat::options).orElse(List.of());
    OptionValues values = OptionValues.NONE;
    for (FormatOption<?> option : offered) {
      Object given = line.getCommandSpec().findOption(option.name()).getValue();
      if (given != null) {
        if (!own.contains(option)) {
          throw new ParameterException(line, option.name() + " is only for " + endings(option));
        }
        OptionValues before = values;
        values = Subcommand.asCall(line, () -> before.with(option, given.toString()));
      }
    }
    return values;
  }

  /** A required argument for a file, whose description can then list the formats. */
  static PositionalParamSpec.Builder positional(int index, String label, Consumer<String> target) {
    return PositionalParamSpec.builder()
        .index(String.valueOf(index))
        .paramLabel(label)
        .type(String.class)
        .required(true)
        .hasInitialValue(false)
        .setter(
            new ISetter() {
              @Override
              public <T> T set(T value) {
                target.accept(String.valueOf(value));
                return value;
              }
            });
  }
}
