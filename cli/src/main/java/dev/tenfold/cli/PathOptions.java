package dev.tenfold.cli;

import dev.tenfold.exchange.internal.layout.scene.ChipScene;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.RenderSettings;
import dev.tenfold.renderer.film.CameraPath;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;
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
      description =
          "A camera, or the path or name of a volume to frame. Default: the first camera.")
  @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "VIEW",
      description =
          "Where the zoom ends, likewise; on a chip also a point X,Y in µm. Default: the whole scene.")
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

  /** A zoom to or from a chip's section needs the chip cut open. */
  Scene shown(Scene scene) {
    Scene seen = from == null ? scene : CameraOption.seenBy(from, scene);
    return to == null ? seen : CameraOption.seenBy(to, seen);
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
      return nearestUse(scene.root(), name)
          .or(() -> Optional.of(ScenePath.ROOT).filter(root -> name.equals(scene.root().name())))
          .map(path -> Camera.framing(scene.root(), path, aspect))
          .or(() -> ChipScene.of(scene).flatMap(chip -> chip.closeUp(name)))
          .orElseThrow(
              () -> new SceneException(option + ": " + e.getMessage() + hint(scene, name), e));
    }
  }

  private static String hint(Scene scene, String name) {
    String cameras = String.join(", ", scene.cameras().keySet());
    return nearestUse(scene.root(), name.substring(name.lastIndexOf('/') + 1))
        .map(path -> "; did you mean " + path + "?")
        .orElse(cameras.isEmpty() ? "" : "; the cameras are " + cameras);
  }

  /** The shortest path to a placement or a volume of this name, if need be in another case. */
  private static Optional<ScenePath> nearestUse(Volume root, String name) {
    return nearestUse(root, name::equals).or(() -> nearestUse(root, name::equalsIgnoreCase));
  }

  private static Optional<ScenePath> nearestUse(Volume root, Predicate<String> isWanted) {
    Map<Volume, int[]> ways = new HashMap<>(Map.of(root, new int[0]));
    Queue<Volume> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Volume group = waiting.remove();
      int[] above = Objects.requireNonNull(ways.get(group));
      for (int i = 0; i < group.children().size(); i++) {
        Placement child = group.children().get(i);
        int[] way = Arrays.copyOf(above, above.length + 1);
        way[above.length] = i;
        if ((child.name() != null && isWanted.test(child.name()))
            || isWanted.test(child.volume().name())) {
          return Optional.of(ScenePath.of(root, way));
        }
        if (ways.putIfAbsent(child.volume(), way) == null) {
          waiting.add(child.volume());
        }
      }
    }
    return Optional.empty();
  }
}
