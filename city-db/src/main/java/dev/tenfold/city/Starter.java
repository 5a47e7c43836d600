package dev.tenfold.city;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Film;
import dev.tenfold.model.Scene;
import java.util.List;
import org.joml.Vector3d;

/** A few named parts that show sharing, paint and intersection, with room to add more. */
final class Starter {
  private static final String WOOD = "#8a5f3c";
  private static final String WHITE = "#f7f3ea";

  private Starter() {}

  static Scene scene() {
    SceneBuilder scene = new SceneBuilder().lighting(Studio.before("#bcd6ee"));
    Assembly garden = scene.assembly("garden");
    garden.box(0, 0, 0, 20, 0.5, 16).paint("#8fb565").name("lawn");
    garden.box(7.4, 0.4, 8, 1.2, 0.1, 8).paint("#dccaa4").name("path");
    garden.add(scene.part("cottage", a -> cottage(scene, a))).at(4, 0.5, 3).name("cottage");
    Part tree = scene.part("tree", Starter::tree);
    garden.add(tree).at(16, 0.5, 4).paint("#55914c").name("oak");
    garden.add(tree).scale(0.7).turn(20).at(2.2, 0.5, 11).paint("#e0a23e").name("maple");
    garden.add(scene.part("table", Starter::table)).at(12.5, 0.5, 11).name("table");
    Part fence = scene.part("fence", Starter::fence);
    garden.add(fence).at(0.8, 0.5, 15.2).paint(WHITE).name("left-fence");
    garden.add(fence).at(9, 0.5, 15.2).paint(WHITE).name("right-fence");
    return scene
        .camera("garden", "", new Vector3d(25, 14, 31), new Vector3d(10, 1.2, 8), 36)
        .camera("table", "table", new Vector3d(2.6, 1.9, 3.2), new Vector3d(0.8, 0.6, 0.4), 36)
        .film("zoom", new Film(List.of(new Film.Key(0, "garden"), new Film.Key(4, "table"))))
        .build(garden.cut(0, 0, 0, 20, 10, 16));
  }

  private static void cottage(SceneBuilder scene, Assembly a) {
    a.box(0, 0, 0, 8, 3, 5).paint("#f2e2c4").name("walls");
    a.fill(Shapes.GABLE, -0.4, 3, -0.4, 8.8, 2.4, 5.8).paint("#bd5a40").name("roof");
    a.box(5.8, 3.5, 1.4, 0.7, 2.4, 0.7).paint("#9c6650").name("chimney");
    a.box(3.5, 0, 4.95, 1, 2.1, 0.1).paint("#2f6878").name("door");
    Part window = scene.part("window", Starter::window);
    a.add(window).at(1, 1, 5).name("left-window");
    a.add(window).at(5.6, 1, 5).name("right-window");
    a.add(window).turn(90).at(8, 1, 3.2).name("side-window");
  }

  private static void window(Assembly a) {
    a.box(0, 0, 0, 1.4, 1.2, 0.06).paint(WHITE).name("frame");
    a.box(0.1, 0.1, 0, 0.55, 1, 0.06).paint("#5b84a3").name("left-pane");
    a.box(0.75, 0.1, 0, 0.55, 1, 0.06).paint("#5b84a3").name("right-pane");
  }

  private static void tree(Assembly a) {
    a.add(Shapes.prism(8)).scale(0.5, 2.2, 0.5).paint(WOOD).name("trunk");
    a.add(Shapes.BALL).scale(4).at(0, 2, 0).name("crown");
  }

  private static void table(Assembly a) {
    a.box(0, 0.7, 0, 1.6, 0.05, 0.8).paint(WOOD).name("top");
    for (int i = 0; i < 4; i++) {
      a.box(0.05 + i % 2 * 1.42, 0, i < 2 ? 0.05 : 0.67, 0.08, 0.7, 0.08)
          .paint(WOOD)
          .name("leg-" + (i + 1));
    }
    a.box(0.3, 0.75, 0.25, 0.2, 0.04, 0.28).paint("#b8403a").name("book");
    a.add(Shapes.prism(8)).scale(0.09, 0.1, 0.09).at(1.1, 0.75, 0.4).paint(WHITE).name("cup");
  }

  private static void fence(Assembly a) {
    a.box(0, 0.55, 0, 6.15, 0.1, 0.05).name("rail");
    for (int i = 0; i <= 12; i++) {
      a.box(i * 0.5, 0, 0.05, 0.15, 0.9, 0.04);
    }
  }
}
