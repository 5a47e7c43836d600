package dev.tenfold.city.internal;

import java.util.List;

/** Which district each cell of the map belongs to. Cell (i, j) starts at u = 100 i, v = 100 j. */
final class Plan {
  static final int WEST = -28;
  static final int EAST = 28;
  static final int NORTH = -29;

  /** The cell of the house that the zoom enters. */
  static final int HOME_I = -2;

  static final int HOME_J = -1;

  /** Places that take several cells, in cells. No street crosses them. */
  static final Rect CATHEDRAL = new Rect(-4, -3, 2, 1);

  static final Rect PARK = new Rect(-9, -12, 5, 4);
  static final Rect STADIUM = new Rect(10, -8, 2, 2);
  static final Rect CASTLE = new Rect(-4, -9, 3, 3);
  static final List<Rect> LANDMARKS = List.of(CATHEDRAL, PARK, STADIUM, CASTLE);

  enum District {
    NONE,
    SUBURB,
    GARDEN,
    LANDMARK,
    DOCKS,
    FLATS,
    TOWERS,
    OLD_TOWN;

    boolean isPaved() {
      return compareTo(LANDMARK) >= 0;
    }
  }

  private final Kit kit;

  Plan(Kit kit) {
    this.kit = kit;
  }

  District at(int i, int j) {
    if (j >= 0 || i == 0 || i == 1 || i < WEST || i >= EAST || j < NORTH) {
      return District.NONE;
    }
    for (Rect place : LANDMARKS) {
      if (place.holds(new Rect(i, j, 1, 1))) {
        return District.LANDMARK;
      }
    }
    double ragged = kit.noise(20, i, j);
    if (i >= 5 && i < 15 && j >= -2) {
      return District.DOCKS;
    }
    if (StrictMath.hypot(i + 2, j + 1.5) + 0.6 * ragged < 6.2 && (i < 0 || j >= -2)) {
      return District.OLD_TOWN;
    }
    if (downtown(i, j) > 0) {
      return District.TOWERS;
    }
    double out = StrictMath.hypot(i * 0.95, j + 3) * (1 + 0.3 * kit.noise(21, i / 5.0, j / 5.0));
    if (out + ragged > 19.5 || (out > 14 && kit.noise(22, i / 2.5, j / 2.5) > 0.5)) {
      return District.NONE;
    }
    if (kit.noise(23, i, j) > 0.84) {
      return District.GARDEN;
    }
    return out + 1.5 * ragged < 11 ? District.FLATS : District.SUBURB;
  }

  /** From 1 at the heart of the towers to 0 at their edge. */
  double downtown(int i, int j) {
    return 1 - StrictMath.hypot(i - 3, (j + 7) * 0.8) / 3.3;
  }

  boolean isNearTown(double u, double v) {
    int i = (int) Math.floor(u / Geography.CELL);
    int j = (int) Math.floor(v / Geography.CELL);
    for (int n = 0; n < 9; n++) {
      if (at(i + n % 3 - 1, j + n / 3 - 1) != District.NONE) {
        return true;
      }
    }
    return false;
  }
}
