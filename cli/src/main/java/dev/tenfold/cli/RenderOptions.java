package dev.tenfold.cli;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.Coverage;
import dev.tenfold.renderer.Fade;
import dev.tenfold.renderer.Filter;
import dev.tenfold.renderer.RenderSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that renders. A bad value is refused as it is read. */
final class RenderOptions {
  private static final String NUMBER = "\\d+\\.?\\d*|\\.\\d+";
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX×](\\d{1,9})");
  private static final Pattern FRACTION = Pattern.compile("(" + NUMBER + ")(?:/(" + NUMBER + "))?");

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Mixin LightOptions light = new LightOptions();

  private RenderSettings settings = RenderSettings.of(1280, 720);

  /** Kept apart from the settings, since a poster may be larger than any picture. */
  int width = settings.width();

  int height = settings.height();
  private @Nullable Path table;
  private @Nullable Rgb background;
  private boolean transparent;

  RenderSettings settings() {
    RenderSettings unsized = unsized();
    return Subcommand.asCall(line(), () -> unsized.withSize(width, height));
  }

  /** The settings, but for their size. */
  RenderSettings unsized() {
    return table == null ? settings : settings.withFilter(Filter.read(table));
  }

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels. Default: 1280x720, unless said above.")
  void size(String text) {
    Matcher size = match(SIZE, text, "--size", "a width and a height, such as 1920x1080");
    width = Integer.parseInt(size.group(1));
    height = Integer.parseInt(size.group(2));
  }

  @Option(
      names = "--fade",
      paramLabel = "RULE",
      description = "What becomes of small detail: measured (default), paper, clip or off.")
  void fade(Fade.Rule rule) {
    change(s -> s.withFade(s.fade().withRule(rule)));
  }

  @Option(
      names = "--fade-range",
      paramLabel = "LOW:HIGH",
      description = "The sizes in pixels between which detail fades. Default: 1/3:1.")
  void fadeRange(String text) {
    change(s -> s.withFade(withRange(s.fade(), text)));
  }

  /** Reads LOW:HIGH, each a number or a fraction. */
  static Fade withRange(Fade fade, String text) {
    List<Matcher> ends = Stream.of(text.split(":", -1)).map(FRACTION::matcher).toList();
    if (ends.size() != 2 || !ends.stream().allMatch(Matcher::matches)) {
      throw new SceneException("a fade range is LOW:HIGH, such as 1/3:1, not \"" + text + "\"");
    }
    return fade.withRange(value(ends.get(0)), value(ends.get(1)));
  }

  private static double value(Matcher fraction) {
    String divisor = Objects.requireNonNullElse(fraction.group(2), "1");
    return Double.parseDouble(fraction.group(1)) / Double.parseDouble(divisor);
  }

  @Option(
      names = "--fade-size",
      paramLabel = "SIDE",
      description = "The side of a volume's rectangle that counts: longest (default) or shortest.")
  void fadeSize(Fade.Size side) {
    change(s -> s.withFade(s.fade().withSize(side)));
  }

  @Option(
      names = "--filter",
      paramLabel = "NAME|FILE",
      description =
          "box (default), tent, sinc, cone, B, D, G, H, gaussian, mitchell, or a file of weights.")
  void filter(String text) {
    if (text.contains(".") || text.contains("/")) {
      table = Path.of(text);
    } else {
      change(s -> s.withFilter(Filter.named(text)));
    }
  }

  @Option(
      names = "--coverage",
      paramLabel = "KIND",
      description = "exact (default), point, or NxN points a pixel.")
  void coverage(String text) {
    Pattern kinds = Pattern.compile("(?i)(exact)|point|([1-9]\\d{0,8})x\\2");
    Matcher kind = match(kinds, text, "--coverage", "exact, point or NxN, such as 4x4");
    int side =
        kind.group(1) != null ? 0 : kind.group(2) == null ? 1 : Integer.parseInt(kind.group(2));
    change(s -> s.withCoverage(new Coverage(side)));
  }

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      description =
          "In place of the scene's background or sky: rrggbb, black, white, or transparent for render's PNG.")
  void background(String text) {
    Pattern kinds =
        Pattern.compile("(?i)(transparent)|(black)|(white)|#?((?:\\p{XDigit}{3}){1,2})");
    Matcher kind =
        match(kinds, text, "--background", "a colour such as a9c6e8, black, white or transparent");
    transparent = kind.group(1) != null;
    background =
        kind.group(4) != null
            ? Rgb.hex("#" + kind.group(4))
            : kind.group(3) != null ? Rgb.WHITE : Rgb.BLACK;
  }

  boolean isTransparent() {
    return transparent;
  }

  /** Loads a scene, and gives it the light and the opaque background that were asked for. */
  Scene scene(SceneArgument source) {
    if (transparent) {
      throw new ParameterException(
          line(), "--background transparent is for render alone; give a colour");
    }
    Scene scene = load(source);
    return background == null ? scene : over(scene, background);
  }

  /** Loads a scene, and leaves its background. */
  Scene load(SceneArgument source) {
    Scene scene = light.apply(source.load());
    double aspect = (double) width / height;
    return ChipScene.of(scene).map(chip -> chip.fittedTo(aspect)).orElse(scene);
  }

  static Scene over(Scene scene, Rgb background) {
    return scene.withLighting(scene.lighting().withSky(null).withBackground(background));
  }

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  void threads(int threads) {
    change(s -> s.withThreads(threads));
  }

  private Matcher match(Pattern pattern, String text, String option, String wanted) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new ParameterException(line(), option + " takes " + wanted + ", not \"" + text + "\"");
    }
    return matcher;
  }

  private void change(UnaryOperator<RenderSettings> change) {
    settings = Subcommand.asCall(line(), () -> change.apply(settings));
  }

  private CommandLine line() {
    return Objects.requireNonNull(command).commandLine();
  }
}
