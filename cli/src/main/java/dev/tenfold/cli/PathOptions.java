package dev.tenfold.cli;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.film.CameraPath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The choice of a film's camera move. */
final class PathOptions {
  @Option(names = "--film", paramLabel = "NAME", description = "Default: the scene's first.")
  @Nullable String film;

  @Option(
      names = {"--from", "--camera"},
      paramLabel = "VIEW",
      description = "A camera, or the path of a volume to frame. Default: the first camera.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "VIEW",
      description = "Where the zoom ends, likewise. Default: the whole scene.")
  @Nullable String to;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Default: the film's own, or 1.5 for each power of ten.")
  @Nullable Double seconds;

  void check(CommandLine line) {
    if (film != null && (from != null || to != null)) {
      throw new ParameterException(line, "give --film, or --from and --to, but not both");
    }
    if (seconds != null && !(seconds > 0 && Double.isFinite(seconds))) {
      throw new ParameterException(line, "--seconds must be above 0, not " + seconds);
    }
  }

  CameraPath path(Scene scene, RenderSettings settings) {
    double aspect = (double) settings.width() / settings.height();
    CameraPath path =
        from == null && to == null
            ? stored(scene)
            : CameraPath.between(
                scene,
                from == null ? scene.defaultCamera(aspect) : view(scene, "--from", from, aspect),
                to == null
                    ? Camera.framing(scene.root(), ScenePath.ROOT, aspect)
                    : view(scene, "--to", to, aspect));
    return seconds == null ? path : path.lasting(seconds);
  }

  private CameraPath stored(Scene scene) {
    if (film == null && scene.films().isEmpty()) {
      throw new SceneException(
          "the scene has no film; name a camera or a path to zoom to with --to");
    }
    return CameraPath.of(
        scene, film == null ? scene.films().values().iterator().next() : scene.film(film));
  }

  /** A camera wins over a child of the root with the same name, which /name still reaches. */
  private static Camera view(Scene scene, String option, String name, double aspect) {
    if (scene.cameras().containsKey(name)) {
      return scene.camera(name);
    }
    try {
      return Camera.framing(scene.root(), ScenePath.parse(name), aspect);
    } catch (SceneException e) {
      String cameras = String.join(", ", scene.cameras().keySet());
      String known = cameras.isEmpty() ? "" : "; the cameras are " + cameras;
      throw new SceneException(option + ": " + e.getMessage() + known, e);
    }
  }
}
