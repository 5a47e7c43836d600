package dev.tenfold.city.internal;

import dev.tenfold.city.builder.Assembly;
import dev.tenfold.model.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** Hills and mountains as a mesh of sloping wedges, in rings that widen with distance. */
final class Mountains {
  private static final int SPOKES = 132;
  private static final int RINGS = 42;
  private static final List<Rgb> MEADOW = Palette.of("#8fb062 #86aa5c #9ab668");
  private static final List<Rgb> FOREST = Palette.of("#4c8050 #548853 #5f9156");
  private static final List<Rgb> ROCK = Palette.of("#8f9088 #9c998e #858a86");

  private Mountains() {}

  static void draw(Kit kit, Geography map, Assembly a) {
    Vector3d[][] mesh = new Vector3d[RINGS + 1][SPOKES];
    for (int ring = 0; ring <= RINGS; ring++) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        double radius = 4800 * StrictMath.pow(1.052, ring + kit.between(-0.25, 0.25));
        double angle = 2 * Math.PI * (spoke + 0.5 * ring + kit.between(-0.22, 0.22)) / SPOKES;
        double x = radius * StrictMath.cos(angle);
        double z = radius * StrictMath.sin(angle) - 2500;
        mesh[ring][spoke] = new Vector3d(x, ring == 0 ? -130 : map.hills(x, z), z);
      }
    }
    for (int ring = 0; ring < RINGS; ring++) {
      for (int spoke = 0; spoke < SPOKES; spoke++) {
        int next = (spoke + 1) % SPOKES;
        facet(kit, a, mesh[ring][spoke], mesh[ring][next], mesh[ring + 1][spoke]);
        facet(kit, a, mesh[ring + 1][next], mesh[ring + 1][spoke], mesh[ring][next]);
      }
    }
  }

  private static void facet(Kit kit, Assembly a, Vector3d p, Vector3d q, Vector3d r) {
    if (Math.max(p.y, Math.max(q.y, r.y)) > 0) {
      double height = (p.y + q.y + r.y) / 3;
      double rough = height + kit.between(-90, 90);
      boolean wooded = height + 260 * kit.noise(11, p.x / 1500, p.z / 1500) > 130;
      Rgb color =
          rough > 1850 ? Palette.WHITE : kit.pick(rough > 1200 ? ROCK : wooded ? FOREST : MEADOW);
      Sheets.triangle(a, p, q, r, 1).paint(color);
    }
  }
}
