package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Knows the library's round primitives and its studs. As in other viewers, the name says what is
 * meant to be round. The measures come from the file's own faces.
 */
final class RoundPrimitives {
  private static final Pattern ROUND =
      Pattern.compile("(\\d+-\\d+(cy|co)\\w*|[tr]m?\\d\\d[ioq]\\d{4})\\.dat");
  private static final Pattern STUD = Pattern.compile("stud\\w*\\.dat");

  /** The library has four decimals. */
  private static final double ROUNDING = 2e-3;

  /** A stud has far fewer lines than this. */
  private static final int MOST_LINES = 2000;

  private final Map<LinkedFile, List<RoundBand.Profile>> profiles = new HashMap<>();
  private final Map<LinkedFile, Boolean> studs = new HashMap<>();
  private final Map<LinkedFile, Optional<Aabb>> cylinders = new HashMap<>();

  /** Whether it is a stud or a tube, of which one volume serves all parts. */
  boolean isStud(LinkedFile file) {
    return studs.computeIfAbsent(
        file,
        key ->
            STUD.matcher(file.file.name).matches()
                && file.lines < MOST_LINES
                && file.openColors.isEmpty());
  }

  /** The bands that a file's own faces stand for. */
  List<RoundBand.Profile> profiles(LinkedFile file) {
    return profiles.computeIfAbsent(
        file, key -> ROUND.matcher(file.file.name).matches() ? profilesOf(file) : List.of());
  }

  private static List<RoundBand.Profile> profilesOf(LinkedFile file) {
    List<RoundBand.Profile> found = new ArrayList<>();
    for (Statement.Polygon polygon : file.polygons) {
      RoundBand.Profile profile = profileOf(polygon.corners());
      if (profile != null
          && found.size() < RoundBand.SIDES
          && found.stream().noneMatch(known -> known.holds(profile, ROUNDING))) {
        found.removeIf(known -> profile.holds(known, ROUNDING));
        found.add(profile);
      }
    }
    return found;
  }

  /** Null unless the face is one side of a 16-sided cylinder or cone round the y axis. */
  private static RoundBand.@Nullable Profile profileOf(double[] corners) {
    int low = 0;
    int high = 0;
    for (int i = 0; i < corners.length; i += 3) {
      low = corners[i + 1] < corners[low + 1] ? i : low;
      high = corners[i + 1] > corners[high + 1] ? i : high;
    }
    RoundBand.Profile profile =
        new RoundBand.Profile(
            radius(corners, low), corners[low + 1], radius(corners, high), corners[high + 1]);
    BitSet meridians = new BitSet();
    for (int i = 0; i < corners.length; i += 3) {
      double radius = radius(corners, i);
      double side = RoundBand.turns(corners[i], corners[i + 2]) * RoundBand.SIDES;
      if (!(Math.abs(profile.radiusAt(corners[i + 1]) - radius) < ROUNDING)
          || (radius > 0 && Math.abs(side - Math.rint(side)) > 10 * ROUNDING)) {
        return null;
      }
      if (radius > 0) {
        meridians.set((int) Math.rint(side) % RoundBand.SIDES);
      }
    }
    int apart = meridians.length() - 1 - meridians.nextSetBit(0);
    return meridians.cardinality() == 2 && (apart == 1 || apart == RoundBand.SIDES - 1)
        ? profile
        : null;
  }

  private static double radius(double[] corners, int at) {
    return Math.sqrt(corners[at] * corners[at] + corners[at + 2] * corners[at + 2]);
  }

  /** The box of a stud that is only a whole cylinder and the disc at one of its ends. */
  Optional<Aabb> asCylinder(LinkedFile stud) {
    return cylinders.computeIfAbsent(stud, RoundPrimitives::cylinderOf);
  }

  private static Optional<Aabb> cylinderOf(LinkedFile stud) {
    Map<String, Aabb> boxes = new HashMap<>();
    if (!collect(stud, new Matrix4x3d(), boxes) || boxes.size() != 2) {
      return Optional.empty();
    }
    Aabb side = boxes.get("4-4cyli.dat");
    Aabb end = boxes.get("4-4disc.dat");
    boolean closes =
        side != null
            && end != null
            && side.size().y > 0
            && end.size().x == side.size().x
            && end.size().z == side.size().z
            && (end.min().equals(side.min(), ROUNDING) || end.max().equals(side.max(), ROUNDING));
    return Optional.ofNullable(closes ? side : null);
  }

  /** Finds the box of each file with faces. False if any is used twice, turned or coloured. */
  private static boolean collect(LinkedFile file, Matrix4x3dc matrix, Map<String, Aabb> boxes) {
    if (!file.polygons.isEmpty()) {
      Aabb box = new Aabb();
      for (Statement.Polygon polygon : file.polygons) {
        double[] c = polygon.corners();
        for (int i = 0; i < c.length; i += 3) {
          box.add(matrix.transformPosition(new Vector3d(c[i], c[i + 1], c[i + 2])));
        }
      }
      boolean upright =
          matrix.m01() == 0 && matrix.m21() == 0 && matrix.m10() == 0 && matrix.m12() == 0;
      if (!upright || boxes.put(file.file.name, box) != null) {
        return false;
      }
    }
    return file.links.stream()
        .allMatch(
            link ->
                link.reference().color().value() == null
                    && !link.reference().inverted()
                    && collect(
                        link.target(),
                        matrix.mul(link.reference().matrix(), new Matrix4x3d()),
                        boxes));
  }
}
