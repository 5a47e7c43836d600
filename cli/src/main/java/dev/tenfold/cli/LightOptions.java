package dev.tenfold.cli;

import dev.tenfold.model.Scene;
import dev.tenfold.model.internal.light.SceneSun;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that override a scene's shadows and occlusion. */
final class LightOptions {
  enum Shadows {
    ON,
    OFF
  }

  @Option(
      names = "--shadows",
      paramLabel = "on|off",
      description = "With on, the brightest light casts them if none does. Default: the scene's.")
  @Nullable Shadows shadows;

  @Option(
      names = "--occlusion",
      paramLabel = "PIXELS|off",
      arity = "0..1",
      preprocessor = BareOcclusion.class,
      converter = Reach.class,
      description = "Soft light in corners, within this reach; 32 if none is given.")
  @Nullable Double occlusion;

  Scene apply(Scene scene) {
    Scene lit =
        shadows == null
            ? scene
            : scene.withLighting(SceneSun.withShadows(scene.lighting(), shadows == Shadows.ON));
    return occlusion == null ? lit : lit.withOcclusion(occlusion);
  }

  /** Supplies the value, unless the next word looks like one. That word may be the scene. */
  static final class BareOcclusion implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The type is picocli's.
    public boolean preprocess(
        Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean given =
          "=".equals(info.get("separator"))
              || (!words.isEmpty() && words.peek().matches("(?i)on|off|[-+]?[\\d.,]+(px)?"));
      if (!given) {
        words.push("on");
      }
      return false;
    }
  }

  static final class Reach implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      if (text.matches("(?i)on|off")) {
        return text.equalsIgnoreCase("on") ? SceneSun.USUAL_OCCLUSION : 0;
      }
      if (!text.matches("\\d+\\.?\\d*|\\.\\d+") || Double.parseDouble(text) > Scene.MAX_OCCLUSION) {
        throw new TypeConversionException(
            "it takes 0 to " + Scene.MAX_OCCLUSION + " pixels, or off, not \"" + text + "\"");
      }
      return Double.parseDouble(text);
    }
  }
}
