package dev.tenfold.city;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.city.builder.SceneBuilder;
import dev.tenfold.city.builder.Shapes;
import dev.tenfold.model.Film;
import dev.tenfold.model.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;

/** A room whose table holds a model of the room, a tenth of the size, and so on down. */
final class Rooms {
  private static final int MODELS = 36;
  private static final int MODELS_A_CAMERA = 5;
  private static final double SECONDS_A_MODEL = 1.5;
  private static final String OAK = "#b98a58";
  private static final String WALNUT = "#6b452c";
  private static final String WHITE = "#f4efe4";
  private static final String[] COLORS = {
    "#d9785b", "#e3b556", "#8db580", "#5fa3a8", "#6f8fc4", "#a585b8", "#d68a9c"
  };

  private Rooms() {}

  static Scene scene() {
    SceneBuilder scene = new SceneBuilder().lighting(Studio.before("#1d2733"));
    Part furnished = scene.part("furnished-room", a -> furnish(scene, a));
    Part room = furnished;
    for (int depth = MODELS; depth >= 0; depth--) {
      Assembly a = scene.assembly("room-" + depth);
      a.add(furnished).paint(COLORS[depth % COLORS.length]).name("furniture");
      if (depth < MODELS) {
        a.add(room).scale(0.1).at(0, 0.76, 0).name("model");
      }
      room = a.build();
    }
    List<Film.Key> keys = new ArrayList<>();
    for (int depth = 0; depth <= MODELS; depth += MODELS_A_CAMERA) {
      String name = "room-" + depth;
      scene.camera(
          name, "model/".repeat(depth), new Vector3d(4.2, 4.6, 7), new Vector3d(0, 0.85, 0), 36);
      keys.add(new Film.Key(depth * SECONDS_A_MODEL, name));
    }
    return scene.film("zoom", new Film(keys)).build(room);
  }

  /** What is left unpainted here takes the colour of each room. */
  private static void furnish(SceneBuilder scene, Assembly a) {
    a.box(-2.6, -0.1, -2.1, 5.1, 0.1, 4.1).paint(WALNUT);
    Random random = new Random(1);
    String[] boards = {"#c9a070", "#c09564", "#d0aa7c"};
    for (int i = 0; i < 20; i++) {
      a.box(-2.5, -0.02, -2 + i * 0.2, 5, 0.02, 0.19).paint(boards[random.nextInt(3)]);
    }
    a.box(-2.6, 0, -2.1, 0.1, 2.6, 4.1);
    a.box(-2.5, 0, -2.1, 2.7, 2.6, 0.1);
    a.box(1.8, 0, -2.1, 0.7, 2.6, 0.1);
    a.box(0.2, 0, -2.1, 1.6, 0.9, 0.1);
    a.box(0.2, 2.2, -2.1, 1.6, 0.4, 0.1);
    for (int i = 0; i < 3; i++) {
      a.box(0.17 + i * 0.8, 0.9, -2.06, 0.06, 1.3, 0.08).paint(WHITE);
      a.box(0.17, 0.87 + i * 0.65, -2.06, 1.66, 0.06, 0.08).paint(WHITE);
    }
    a.box(-2.5, 0, -2, 5, 0.12, 0.02).paint(WHITE);
    a.box(-2.5, 0, -2, 0.02, 0.12, 4).paint(WHITE);
    a.add(Shapes.prism(32)).scale(2.9, 0.008, 2.9).paint(WHITE);
    a.add(Shapes.prism(32)).scale(2.6, 0.008, 2.6);
    a.add(scene.part("table", Rooms::table));
    Part chair = scene.part("chair", Rooms::chair);
    a.add(chair).at(0, 0, -0.8);
    a.add(chair).turn(80).at(-1.05, 0, 0);
    a.add(scene.part("bookcase", b -> bookcase(b, random))).at(-2.2, 0, -1.98);
    a.add(scene.part("sofa", Rooms::sofa)).at(-2.48, 0, -0.3);
    a.box(-2.5, 1.3, 0.1, 0.03, 0.8, 1.1).paint(WALNUT);
    a.box(-2.5, 1.35, 0.15, 0.03, 0.7, 1).paint("#bcd9e8");
    a.box(-2.5, 1.35, 0.15, 0.03, 0.25, 1).paint("#6f9c5c");
    a.add(Shapes.frustum(12)).scale(0.4, -0.4, 0.4).at(2.1, 0.4, -1.55).paint("#b5603f");
    a.add(Shapes.BALL).scale(0.65, 0.8, 0.65).at(2.1, 0.38, -1.55).paint("#4f8a4a");
    a.add(Shapes.prism(8)).scale(0.04, 1.45, 0.04).at(-2.2, 0, -0.7).paint(WALNUT);
    a.add(Shapes.frustum(12)).scale(0.5, 0.35, 0.5).at(-2.2, 1.4, -0.7).paint("#ffe9b8");
  }

  private static void table(Assembly a) {
    a.box(-0.7, 0.7, -0.45, 1.4, 0.05, 0.9).paint(WALNUT);
    legs(a, 0.6, 0.36, 0.7);
    a.box(0.38, 0.75, -0.1, 0.2, 0.025, 0.28).paint("#3f5f8a");
    a.add(Shapes.prism(12)).scale(0.08, 0.09, 0.08).at(-0.48, 0.75, 0.22).paint(WHITE);
  }

  private static void chair(Assembly a) {
    a.box(-0.22, 0.42, -0.22, 0.44, 0.05, 0.44);
    legs(a, 0.18, 0.18, 0.42);
    for (int i = 0; i < 4; i++) {
      a.box(-0.2 + i * 0.12, 0.47, -0.21, 0.04, 0.4, 0.03).paint(OAK);
    }
    a.box(-0.22, 0.85, -0.22, 0.44, 0.08, 0.05).paint(OAK);
  }

  private static void legs(Assembly a, double x, double z, double height) {
    for (int i = 0; i < 4; i++) {
      a.add(Shapes.prism(8))
          .scale(0.05, height, 0.05)
          .at(i % 2 == 0 ? x : -x, 0, i < 2 ? z : -z)
          .paint(OAK);
    }
  }

  private static void sofa(Assembly a) {
    a.box(0, 0.05, 0, 0.85, 0.25, 1.9).paint("#46566b");
    a.box(0, 0.3, 0, 0.2, 0.55, 1.9).paint("#46566b");
    for (int i = 0; i < 2; i++) {
      a.box(0.2, 0.3, i * 1.72, 0.65, 0.3, 0.18).paint("#46566b");
      a.box(0.2, 0.3, 0.19 + i * 0.77, 0.67, 0.14, 0.75).paint("#5d7089");
    }
  }

  private static void bookcase(Assembly a, Random random) {
    a.box(0, 0, 0, 1.6, 2.04, 0.02).paint(WALNUT);
    a.box(0, 0, 0, 0.04, 2.04, 0.32).paint(OAK);
    a.box(1.56, 0, 0, 0.04, 2.04, 0.32).paint(OAK);
    for (int shelf = 0; shelf <= 5; shelf++) {
      a.box(0, shelf * 0.4, 0, 1.6, 0.04, 0.32).paint(OAK);
      for (int i = random.nextInt(6); shelf < 5 && i < 20; i++) {
        a.box(0.05 + i * 0.07, shelf * 0.4 + 0.04, 0.03, 0.065, random.nextDouble(0.2, 0.32), 0.22)
            .paint(COLORS[random.nextInt(COLORS.length)]);
      }
    }
  }
}
