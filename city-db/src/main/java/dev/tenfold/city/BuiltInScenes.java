package dev.tenfold.city;

import dev.tenfold.city.internal.die.DieScene;
import dev.tenfold.city.internal.shells.ShellsScene;
import dev.tenfold.city.patterns.Patterns;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The scenes that every command takes by name. */
public final class BuiltInScenes {
  private record BuiltIn(String name, String description, Supplier<Scene> maker) {}

  private static final List<BuiltIn> ALL =
      List.of(
          new BuiltIn(
              "city", "A harbour city, from its mountains to the tracks of a chip", City::scene),
          new BuiltIn("rooms", "A room with a model of itself, 36 times over", Rooms::scene),
          new BuiltIn("sponge", "A Menger sponge of 6 levels", Sponge::scene),
          new BuiltIn(
              "shells",
              "Sea shells of Bézier patches, one of them 34 whorls deep",
              ShellsScene::scene),
          new BuiltIn(
              "chip", "A microcontroller, from its pads to one transistor", DieScene::scene),
          new BuiltIn("parabolas", "Crow's test pattern of crowding arcs", Patterns::parabolas),
          new BuiltIn("circles", "Gardner and Berlin's 21 circles", Patterns::circles),
          new BuiltIn("lines", "Gardner and Berlin's thin, nearly level lines", Patterns::lines),
          new BuiltIn(
              "triangles", "Thin triangles that radiate from a centre", Patterns::triangles),
          new BuiltIn("bar", "Bunker's bar, sliding by tenths of a pixel", Patterns::bar),
          new BuiltIn("starter", "A cottage in a garden, small enough to edit", Starter::scene));

  private BuiltInScenes() {}

  public static List<String> names() {
    return ALL.stream().map(BuiltIn::name).toList();
  }

  /** One line about a scene. Throws, listing the known ones, if there is none of this name. */
  public static String describe(String name) {
    return entry(name)
        .orElseThrow(
            () ->
                new SceneException(
                    "no built-in scene \"" + name + "\"; there are " + String.join(", ", names())))
        .description();
  }

  /** Builds the scene of this name afresh. */
  public static Optional<Scene> find(String name) {
    return entry(name).map(entry -> entry.maker().get());
  }

  private static Optional<BuiltIn> entry(String name) {
    return ALL.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }
}
