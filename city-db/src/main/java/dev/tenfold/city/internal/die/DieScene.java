package dev.tenfold.city.internal.die;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.city.builder.Part;
import dev.tenfold.model.Camera;
import dev.tenfold.model.Film;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.ScenePath;
import dev.tenfold.model.Volume;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The chip's floor plan, its cameras and its film. The unit is the µm. */
public final class DieScene {
  private static final int WIDTH = 600;
  private static final int DEPTH = 420;
  private static final double HEIGHT = DieLayer.MET5.bottom + DieLayer.MET5.thickness;

  /** The north-west corner of the logic, its blocks each way, and which of them is the open one. */
  private static final double LOGIC_X = 226;

  private static final double LOGIC_Z = 84;
  private static final int COLUMNS = 7;
  private static final int ROWS = 9;
  private static final int OPEN_COLUMN = 3;
  private static final int OPEN_ROW = 6;
  private static final int KINDS_OF_BLOCK = 8;

  private static final Lighting LIGHTING =
      Lighting.DEFAULT
          .withBackground(Rgb.hex("#0e1118"))
          .withAmbient(0.3)
          .withLights(
              List.of(
                  new Light(new Vector3d(-0.44, 0.82, 0.37), 0.75, Rgb.hex("#fff6e8")),
                  new Light(new Vector3d(0.81, 0.34, 0.47), 0.2, Rgb.hex("#dbe6ff"))));

  private final DiePlotter plot = new DiePlotter();
  private final DieMacros macros = new DieMacros(plot);
  private final LogicBlocks logic = new LogicBlocks(plot);
  private final Assembly die = plot.scene.assembly("chip");

  private DieScene() {}

  public static Scene scene() {
    return new DieScene().build();
  }

  private Scene build() {
    plot.rect(die, DieLayer.SUBSTRATE, 0, 0, WIDTH, DEPTH);
    addPads();
    addMemory();
    addLogic();
    die.add(macros.inductor()).at(476, 0, 128).name("inductor");
    die.add(macros.capacitors()).at(434, 0, 184).name("capacitors");
    die.add(macros.mark()).at(436, 0, 282).name("mark");
    die.add(plot.array("converter logic", logic.block(2), 3, LogicBlocks.SIDE, 1, 0))
        .at(434, 0, 308);
    Volume root = die.cut(0, 0, 0, WIDTH, HEIGHT, DEPTH).volume();
    List<Volume> library = new ArrayList<>(plot.boxes());
    // By this an imported layout tells its unit and its place.
    library.add(Volume.group("chip window 0,0," + WIDTH + "," + DEPTH, root.size(), List.of()));
    Film zoom = new Film(List.of(new Film.Key(0, "oblique"), new Film.Key(9, "transistor")));
    return Scene.of(root, library)
        .withLighting(LIGHTING)
        .withCameras(cameras())
        .withFilms(Map.of("zoom", zoom));
  }

  private void addPads() {
    Part pad = macros.pad();
    Part across = plot.array("10 pads", pad, 10, DieMacros.PAD_PITCH, 1, 0);
    Part down = plot.array("6 pads", pad, 6, DieMacros.PAD_PITCH, 1, 0);
    die.add(across).at(75, 0, 30);
    die.add(across).turn(180).at(WIDTH - 75, 0, DEPTH - 30);
    die.add(down).turn(90).at(30, 0, DEPTH - 85);
    die.add(down).turn(270).at(WIDTH - 30, 0, 85);
    ring(DieLayer.MET5, 3, 2.5);
    ring(DieLayer.MET3, 2, 4.5);
    ring(DieLayer.MET1, 2, 4.5);
    ring(DieLayer.MET5, 64, 4);
    ring(DieLayer.MET4, 71, 4);
  }

  private void ring(DieLayer layer, double inset, double width) {
    for (double far : new double[] {0, 1}) {
      plot.rect(
          die, layer, inset, inset + far * (DEPTH - 2 * inset - width), WIDTH - 2 * inset, width);
      plot.rect(
          die,
          layer,
          inset + far * (WIDTH - 2 * inset - width),
          inset + width,
          width,
          DEPTH - 2 * (inset + width));
    }
  }

  /** Two banks, with their sense amplifiers and decoders between them. */
  private void addMemory() {
    die.add(macros.memoryBank()).at(82, 0, LOGIC_Z).name("memory");
    die.add(macros.memoryBank()).at(82, 0, 234);
    die.add(plot.array("decoders", logic.block(6), 5, LogicBlocks.SIDE, 1, 0)).at(81, 0, 196);
    for (int wire = 0; wire < 8; wire++) {
      plot.rect(die, DieLayer.MET4, 90, 199.5 + 3 * wire, 192, 0.7);
    }
  }

  private void addLogic() {
    Random random = new Random(3);
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        // The wiring thins out toward the edges.
        double inward = 1 - Vector2d.length((column - 3) / 4.0, (row - 3.5) / 5.5);
        int kind =
            (int) Math.max(0, Math.min(KINDS_OF_BLOCK - 1, 9 * inward + 2 * random.nextDouble()));
        Part block =
            column == OPEN_COLUMN && row == OPEN_ROW ? logic.openBlock() : logic.block(kind);
        die.add(block).at(LOGIC_X + column * LogicBlocks.SIDE, 0, LOGIC_Z + row * LogicBlocks.SIDE);
      }
    }
    for (int column = 2; column <= COLUMNS; column++) {
      plot.rect(
          die, DieLayer.MET4, LOGIC_X + column * LogicBlocks.SIDE - 0.8, 75, 1.6, DEPTH - 150);
    }
    for (int row = 1; row < ROWS; row += 2) {
      plot.rect(
          die,
          DieLayer.MET5,
          LOGIC_X,
          LOGIC_Z + row * LogicBlocks.SIDE + 12,
          COLUMNS * LogicBlocks.SIDE + 2,
          2.4);
    }
  }

  private static Map<String, Camera> cameras() {
    Vector3d gate =
        new Vector3d(
                LOGIC_X + OPEN_COLUMN * LogicBlocks.SIDE, 0, LOGIC_Z + OPEN_ROW * LogicBlocks.SIDE)
            .add(LogicBlocks.TRANSISTOR);
    Vector3d middle = new Vector3d(WIDTH / 2.0, HEIGHT, DEPTH / 2.0);
    Map<String, Camera> cameras = new LinkedHashMap<>();
    cameras.put("oblique", view(new Vector3d(316, 0, 248), 215, 725, 672, 26));
    cameras.put(
        "top",
        new Camera(
            ScenePath.ROOT,
            new Vector3d(middle).add(0, WIDTH, 0),
            middle,
            new Vector3d(0, 0, -1),
            new Lens.Orthographic(1.1 * DEPTH)));
    cameras.put("section", view(new Vector3d(gate.x - 9, 4.6, gate.z), 6, 7, 50, 12));
    cameras.put("logic", view(new Vector3d(gate).add(-4, 0, -6), 20, 46, 44, 30));
    cameras.put("transistor", view(new Vector3d(gate).add(0, 0.25, 0.3), 0.6, 3.1, 1.5, 38));
    return cameras;
  }

  /** From so far east of a target, above it and south of it. */
  private static Camera view(Vector3dc target, double east, double up, double south, double fov) {
    return Camera.of(new Vector3d(target).add(east, up, south), target)
        .withLens(new Lens.Perspective(fov));
  }
}
