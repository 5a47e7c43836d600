package dev.tenfold.city.internal;

import dev.tenfold.model.Haze;
import dev.tenfold.model.Light;
import dev.tenfold.model.Lighting;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Sky;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The light of a summer afternoon, and the colours that more than one subject uses. */
final class CityColors {
  /** In the south-west, and low enough to shine through the study's window onto the desk. */
  private static final Vector3dc SUN = new Vector3d(-0.52, 0.59, 0.62);

  static final Rgb ASPHALT = Rgb.hex("#7f838b");
  static final Rgb PAVING = Rgb.hex("#cfc8ba");
  static final Rgb COBBLES = Rgb.hex("#b3a797");
  static final Rgb STONE = Rgb.hex("#dccdb0");
  static final Rgb WHITE = Rgb.hex("#f8f5ec");
  static final Rgb IRON = Rgb.hex("#2f3940");
  static final Rgb LAWN = Rgb.hex("#8db45e");
  static final Rgb SAND = Rgb.hex("#ecdcae");
  static final Rgb WATER = Rgb.hex("#3aa0b8");
  static final Rgb SEA = Rgb.hex("#175c96");
  static final Rgb COPPER = Rgb.hex("#68b39c");
  static final Rgb RED = Rgb.hex("#d1493a");
  static final Rgb OAK = Rgb.hex("#c2925c");
  static final Rgb WALNUT = Rgb.hex("#6e4a32");
  static final Rgb GOLD = Rgb.hex("#e8bc55");

  /** A window as it looks from afar. Being opaque, it spares the drawing of the rooms behind. */
  static final Rgb GLASS = Rgb.hex("#4a6783");

  /** Real glass, for the windows that cameras come close to. */
  static final Rgb PANE = Rgb.hex("#7fb0d860");

  static final List<Rgb> PLASTER =
      of("#f4d58a #eeb05c #e58b66 #f6ead2 #f1c9ae #9fc3d4 #f7efe0 #cf6a55 #b9cfae #f3dfb0");
  static final List<Rgb> MASONRY = of("#efe3cb #e6d2b0 #f5eee0 #d9b594 #c4866a #e9dcc6 #d8d2c8");
  static final List<Rgb> TILES =
      of("#c4623f #d0774d #b0553e #d98b5a #c36d4c #9c5240 #b97a58 #8f5a48");
  static final List<Rgb> SLATES = of("#66748a #76839a #586478 #8791a0");
  static final List<Rgb> LEAVES = of("#4f8c45 #5f9c48 #417c47 #76a94c #548f50 #8db44e");
  static final List<Rgb> BRIGHTS = of("#d1493a #2f6fa8 #f0b93f #f4f1e8 #3c8f7c #34404e #e2793b");

  private CityColors() {}

  /** Colours in hex, with spaces between. */
  static List<Rgb> of(String colors) {
    return Arrays.stream(colors.split(" ")).map(Rgb::hex).toList();
  }

  static Lighting lighting() {
    Rgb horizon = Rgb.hex("#bfe0f4");
    List<Light> lights =
        List.of(
            new Light(SUN, 1.08, Rgb.hex("#ffeed4")).withShadows(true),
            new Light(new Vector3d(0.6, 0.7, -0.3), 0.34, Rgb.hex("#a4c6ff")),
            new Light(new Vector3d(0, 0, 1), 0.14, Rgb.hex("#f0f0f8")),
            new Light(new Vector3d(0, -1, 0), 0.26, Rgb.hex("#f4f0ec")));
    return new Lighting(
        horizon, 0.24, lights, new Sky(Rgb.hex("#0c7cd8"), horizon), new Haze(80_000, horizon));
  }
}
