package dev.tenfold.cli;

import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.film.Farm;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The choice of where a film is rendered. */
final class FarmOptions {
  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Renders on Apache Spark, such as spark://head:7077.")
  @Nullable String master;

  @Option(
      names = "--shared",
      description = "Spark's workers save the frames, in a folder that all machines share.")
  boolean shared;

  Farm farm(CommandLine line) {
    // spark-submit hands on its own --master in this property.
    String url = master == null ? System.getProperty("spark.master") : master;
    if (url == null && shared) {
      throw new ParameterException(line, "--shared needs --master");
    }
    return url == null ? Farm.LOCAL : spark(url, line.getErr());
  }

  private Farm spark(String url, PrintWriter err) {
    Consumer<String> notices =
        notice -> {
          ProgressBar.clear(err);
          err.println("tenfold: " + notice);
        };
    ClassLoader loader = SparkLoader.find();
    return (batch, progress) -> {
      // Spark finds its own parts, and ours, through the thread's loader.
      ClassLoader before = Thread.currentThread().getContextClassLoader();
      Thread.currentThread().setContextClassLoader(loader);
      try {
        loader
            .loadClass("dev.tenfold.farm.SparkFarm")
            .asSubclass(Farm.class)
            .getConstructor(String.class, boolean.class, Consumer.class)
            .newInstance(url, shared, notices)
            .render(batch, progress);
      } catch (ReflectiveOperationException | LinkageError e) {
        throw new SceneException(
            "cannot start Spark: " + e.toString().lines().findFirst().orElse(""), e);
      } finally {
        Thread.currentThread().setContextClassLoader(before);
      }
    };
  }
}
