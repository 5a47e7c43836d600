package dev.tenfold.exchange.internal.ldraw;

import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Makes a part's 16-sided cylinders, cones and tori 48-sided. Other viewers swap the primitives for
 * finer ones, which then miss the faces round them. Here the points and edges that lie on a band
 * are moved and split for all faces that share them, so nothing comes apart, and prints curve too.
 */
final class Rounding {
  /**
   * In the welding's tolerances, which makes 3 units in a part. Thinner things stay as they are.
   */
  private static final double LEAST_RADIUS = 145;

  /** After so many tests of a point against a band, the other bands stay as they are. */
  private static final long MOST_TESTS = 20_000_000;

  /** In meridians. No edge is split so near its end. */
  private static final double NEAR = 0.05;

  private final WeldedFaces faces;
  private final @Nullable Vector3dc[] moved;

  /** The new points of an edge, from the end with the lower number. */
  private final Map<Long, List<Vector3dc>> splits = new HashMap<>();

  private final BitSet hasSplit = new BitSet();
  private final @Nullable RoundBand[] bandOfFace;
  private final @Nullable Vector3dc[] normals;

  /** Of the points on the band in hand. */
  private final RoundBand.@Nullable Spot[] spots;

  private long tests;

  Rounding(WeldedFaces faces, List<RoundBand> bands) {
    this.faces = faces;
    moved = new Vector3dc[faces.points.size()];
    spots = new RoundBand.Spot[moved.length];
    bandOfFace = new RoundBand[faces.faceCount()];
    normals = new Vector3dc[4 * faces.faceCount()];
    for (RoundBand band : bands) {
      if (band.radius() >= LEAST_RADIUS * faces.tolerance && tests < MOST_TESTS) {
        round(band);
      }
    }
  }

  private void round(RoundBand band) {
    Aabb box = band.bounds().grow(faces.tolerance);
    IntList found = new IntList();
    tests += spots.length;
    for (int point = 0; point < spots.length; point++) {
      Vector3dc position = faces.points.get(point);
      spots[point] = holds(box, position) ? band.spot(position, faces.tolerance) : null;
      if (spots[point] != null) {
        found.add(point);
      }
    }
    for (int i = 0; i < found.size(); i++) {
      int corner = faces.firstCorner(found.get(i));
      for (; corner != WeldedFaces.NONE; corner = faces.anotherCorner(corner)) {
        tests++;
        roundEdge(band, faces.point(corner), faces.point(faces.next(corner)));
        if (corner % 4 == 0 && bandOfFace[corner / 4] == null) {
          claim(band, corner / 4);
        }
      }
    }
  }

  private static boolean holds(Aabb box, Vector3dc p) {
    Vector3dc min = box.min();
    Vector3dc max = box.max();
    return p.x() >= min.x()
        && p.x() <= max.x()
        && p.y() >= min.y()
        && p.y() <= max.y()
        && p.z() >= min.z()
        && p.z() <= max.z();
  }

  private void roundEdge(RoundBand band, int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    RoundBand.Spot from = spots[low];
    RoundBand.Spot to = spots[high];
    if (from == null || to == null || !onOneSide(from, to)) {
      return;
    }
    move(band, low, from);
    move(band, high, to);
    double start = from.angle();
    double end = start + turn(from, to);
    long edge = WeldedFaces.edge(low, high);
    if (Math.abs(end - start) > NEAR && !splits.containsKey(edge)) {
      List<Vector3dc> between = new ArrayList<>();
      int first = (int) Math.ceil(Math.min(start, end) + NEAR);
      for (int meridian = first; meridian < Math.max(start, end) - NEAR; meridian++) {
        between.add(band.rounded(RoundBand.crossing(from, to, meridian + RoundBand.MERIDIANS)));
      }
      if (end < start) {
        Collections.reverse(between);
      }
      splits.put(edge, between);
      hasSplit.set(low);
    }
  }

  private void move(RoundBand band, int point, RoundBand.Spot spot) {
    if (moved[point] == null && spot.angle() % RoundBand.STEPS > 0) {
      moved[point] = band.rounded(spot);
    }
  }

  /** The shorter way from one to the other, in meridians. */
  private static double turn(RoundBand.Spot from, RoundBand.Spot to) {
    double turn = to.angle() - from.angle();
    return turn - RoundBand.MERIDIANS * Math.rint(turn / RoundBand.MERIDIANS);
  }

  /** A cone's tip is on all sides. */
  private static boolean onOneSide(RoundBand.Spot from, RoundBand.Spot to) {
    double start = from.angle() / RoundBand.STEPS;
    double end = start + turn(from, to) / RoundBand.STEPS;
    return !(Math.max(start, end) - Math.floor(Math.min(start, end) + 1e-9) > 1 + 1e-9);
  }

  private void claim(RoundBand band, int face) {
    List<RoundBand.Spot> own = new ArrayList<>();
    for (int k = 0; k < faces.cornerCount(face); k++) {
      RoundBand.Spot spot = spots[faces.point(4 * face + k)];
      if (spot == null) {
        return;
      }
      for (RoundBand.Spot earlier : own) {
        if (!onOneSide(earlier, spot)) {
          return;
        }
      }
      own.add(spot);
    }
    bandOfFace[face] = band;
    for (int k = 0; k < own.size(); k++) {
      Vector3d normal = band.normal(own.get(k));
      normals[4 * face + k] = normal.isFinite() ? normal : null;
    }
  }

  Vector3dc position(int point) {
    Vector3dc position = moved[point];
    return position == null ? faces.points.get(point) : position;
  }

  /** The new points on the way from one point to the other. */
  List<Vector3dc> between(int from, int to) {
    if (!hasSplit.get(Math.min(from, to))) {
      return List.of();
    }
    List<Vector3dc> points =
        new ArrayList<>(splits.getOrDefault(WeldedFaces.edge(from, to), List.of()));
    if (from > to) {
      Collections.reverse(points);
    }
    return points;
  }

  /** The band that a face lies in, if any. */
  @Nullable RoundBand band(int face) {
    return bandOfFace[face];
  }

  /** The true normal at a corner of such a face, to either side. */
  @Nullable Vector3dc normal(int corner) {
    return normals[corner];
  }
}
