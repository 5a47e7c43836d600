package dev.tenfold.renderer.internal.measured;

import dev.tenfold.renderer.internal.bvh.BvhNode;

/**
 * How much work one measurement gets. The more nodes a scene has, the less each gets: their errors
 * then average out, and the whole stays affordable.
 *
 * @param tier 0 for a small scene, and one more for each eightfold number of placements
 * @param rough whether the fade is so wide that its own blur is far greater than any noise
 */
record RayBudget(int tier, boolean rough) {
  private static final long SMALL_SCENE = 128;
  private static final int LAST_TIER = 5;

  /** A fade whose high size is this many pixels is for drafts. */
  private static final double ROUGH = 4;

  static RayBudget forScene(long placements, double high) {
    int tier = 0;
    for (long limit = SMALL_SCENE; placements > limit && tier < LAST_TIER; limit *= 8) {
      tier++;
    }
    return new RayBudget(tier, high >= ROUGH);
  }

  /** For a node that is drawn large, and so must not be far off. */
  RayBudget finer() {
    return new RayBudget(Math.max(0, tier - 1), rough);
  }

  /** Whether the scene has over 65,536 placements and pieces. */
  boolean isVast() {
    return tier >= 4;
  }

  /** Differs between budgets, and is not negative. */
  int key() {
    return 2 * tier + (rough ? 1 : 0);
  }

  /**
   * The steps through the hierarchy after which no more rays are started. A node with many solids
   * gets more: its rays are longer, and few such nodes fill a whole picture.
   */
  double steps(BvhNode node) {
    return ((1 << 13) >> (3 * tier / 2 + (rough ? 3 : 0)))
        * Math.max(1, Math.min(32, StrictMath.cbrt(node.solids) / 2));
  }

  /** The cells along each of a node's {@link SideImages}. */
  int imageSize() {
    return rough || tier > 2 ? 2 : tier == 2 ? 4 : 10;
  }

  /** How many times the rays a node gets when it may need those images. */
  int imageFactor() {
    return Math.max(1, imageSize() * imageSize() / 16);
  }

  /** Whether nodes are shared so widely that measuring their {@link Evenness} pays. */
  boolean affordsEvenness() {
    return tier <= 2 && !rough;
  }

  /** A node with fewer solids than this is cheaper to open than to measure. */
  int leastSolids() {
    return tier == LAST_TIER ? 32 : 0;
  }
}
