package dev.tenfold.exchange.internal.layout;

import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.exchange.internal.mesh.UnionFind;
import java.util.Arrays;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;

/** Sorts rectangles into the groups that hang together, by a sweep along x with bins along y. */
final class TouchingGroups {
  /** Beyond this many tests a rectangle they lie in heaps, and the rest stay on their own. */
  private static final long MOST_TESTS = 1000;

  private static final int INDEX_BITS = 27;

  private final Rectangles all;
  private final int[] parents;

  private TouchingGroups(Rectangles all) {
    this.all = all;
    parents = new int[all.size()];
    Arrays.setAll(parents, i -> i);
  }

  /** Gives each group's indices. The list is used again for the next group. */
  static void forEach(Rectangles all, Consumer<IntList> action) {
    TouchingGroups groups = new TouchingGroups(all);
    groups.join();
    int[] first = new int[all.size()];
    int[] next = new int[all.size()];
    Arrays.fill(first, -1);
    for (int i = all.size() - 1; i >= 0; i--) {
      int set = UnionFind.root(groups.parents, i);
      next[i] = first[set];
      first[set] = i;
    }
    IntList members = new IntList();
    for (int head : first) {
      members.clear();
      for (int i = head; i >= 0; i = next[i]) {
        members.add(i);
      }
      if (head >= 0) {
        action.accept(members);
      }
    }
  }

  private void join() {
    int n = all.size();
    Envelope bounds = all.bounds();
    long[] order = new long[n];
    double heights = 0;
    for (int i = 0; i < n; i++) {
      order[i] =
          (long) (0x1p35 * (all.x0(i) - bounds.getMinX()) / bounds.getWidth()) << INDEX_BITS | i;
      heights += all.y1(i) - all.y0(i);
    }
    Arrays.sort(order);
    double binHeight = Math.max(heights, bounds.getHeight()) / n;
    IntList[] bins = new IntList[n == 0 ? 0 : (int) (bounds.getHeight() / binHeight) + 1];
    Arrays.setAll(bins, bin -> new IntList());
    long tests = 0;
    for (int k = 0; k < n && tests < MOST_TESTS * n; k++) {
      int i = (int) (order[k] & ((1 << INDEX_BITS) - 1));
      int last = (int) ((all.y1(i) - bounds.getMinY()) / binHeight);
      for (int bin = (int) ((all.y0(i) - bounds.getMinY()) / binHeight); bin <= last; bin++) {
        tests += bins[bin].size();
        enter(i, bins[bin]);
      }
    }
  }

  /**
   * Joins a rectangle to those in a bin that it touches, and drops those that the sweep has left.
   */
  private void enter(int i, IntList bin) {
    int kept = 0;
    for (int k = 0; k < bin.size(); k++) {
      int other = bin.get(k);
      if (all.x1(other) >= all.x0(i)) {
        bin.set(kept++, other);
        if (all.y0(other) <= all.y1(i) && all.y0(i) <= all.y1(other)) {
          parents[UnionFind.root(parents, i)] = UnionFind.root(parents, other);
        }
      }
    }
    bin.truncate(kept);
    bin.add(i);
  }
}
