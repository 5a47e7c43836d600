package dev.tenfold.renderer.internal.shape;

import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.internal.geometry.PackedAabbs;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Groups a mesh's {@link MeshFaces faces} into small clusters of neighbours, as a linear BVH does:
 * sorts them along the Morton curve, and parts them where their codes first differ.
 */
final class MortonClusters {
  private static final int BITS = 10;
  private static final int DIGITS = 1 << BITS;

  /** The faces. Cluster c has those from {@code starts[c]} up to the next start. */
  final int[] order;

  final int[] starts;

  private final TriangleMesh mesh;
  private final int most;

  /** With up to {@code most} faces in a cluster. */
  MortonClusters(TriangleMesh mesh, int most) {
    this.mesh = mesh;
    this.most = most;
    order = MeshFaces.of(mesh);
    IntStream.Builder found = IntStream.builder().add(0);
    if (order.length > 0) {
      cluster(0, order.length, found);
    }
    starts = found.build().toArray();
  }

  private void cluster(int from, int to, IntConsumer ends) {
    long[] keys = sorted(keys(from, to));
    for (int i = 0; i < keys.length; i++) {
      order[from + i] = (int) keys[i];
    }
    if (keys[0] >>> 32 != keys[keys.length - 1] >>> 32) {
      part(keys, from, 0, keys.length, ends);
      return;
    }
    for (int end = from + most; end < to; end += most) {
      ends.accept(end);
    }
    ends.accept(to);
  }

  private void part(long[] keys, int offset, int from, int to, IntConsumer ends) {
    long bit = Long.highestOneBit(keys[from] ^ keys[to - 1]);
    if (to - from <= most) {
      ends.accept(offset + to);
    } else if (bit >>> 32 == 0) {
      // Detail too fine for the grid gets a grid of its own.
      cluster(offset + from, offset + to, ends);
    } else {
      int middle = ~Arrays.binarySearch(keys, from, to, (keys[to - 1] & -bit) - 1);
      part(keys, offset, from, middle, ends);
      part(keys, offset, middle, to, ends);
    }
  }

  /** Each face's code in the upper half, and the face in the lower. */
  private long[] keys(int from, int to) {
    double[] box = PackedAabbs.empty(1);
    for (int i = from; i < to; i++) {
      for (int k = 0; k < 3; k++) {
        double centre = centre(order[i], k);
        box[k] = centre < box[k] ? centre : box[k];
        box[PackedAabbs.HIGH + k] =
            centre > box[PackedAabbs.HIGH + k] ? centre : box[PackedAabbs.HIGH + k];
      }
    }
    double scale =
        (DIGITS - 1)
            / Math.max(
                PackedAabbs.side(box, 0, 0),
                Math.max(PackedAabbs.side(box, 0, 1), PackedAabbs.side(box, 0, 2)));
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      long code = 0;
      for (int k = 0; k < 3; k++) {
        code |= spread((int) ((centre(order[i], k) - box[k]) * scale) & (DIGITS - 1)) << k;
      }
      keys[i - from] = code << 32 | order[i];
    }
    return keys;
  }

  private double centre(int face, int axis) {
    int triangle = MeshFaces.firstTriangle(face);
    return mesh.coordinate(mesh.point(triangle, 0), axis)
        + mesh.coordinate(mesh.point(triangle, 1), axis)
        + mesh.coordinate(mesh.point(triangle, 2), axis);
  }

  /** Puts two zeros after each of ten bits. */
  private static long spread(int bits) {
    long wide = (bits | bits << 16) & 0x030000ff;
    wide = (wide | wide << 8) & 0x0300f00f;
    wide = (wide | wide << 4) & 0x030c30c3;
    return (wide | wide << 2) & 0x09249249;
  }

  /**
   * A radix sort by the codes, which for a million keys is several times as quick as the library's.
   */
  private static long[] sorted(long[] keys) {
    long[] from = keys;
    long[] to = new long[keys.length];
    for (int shift = 32; shift < 32 + 3 * BITS; shift += BITS) {
      int[] places = new int[DIGITS + 1];
      for (long key : from) {
        places[1 + ((int) (key >>> shift) & (DIGITS - 1))]++;
      }
      for (int digit = 1; digit < DIGITS; digit++) {
        places[digit] += places[digit - 1];
      }
      for (long key : from) {
        to[places[(int) (key >>> shift) & (DIGITS - 1)]++] = key;
      }
      long[] emptied = from;
      from = to;
      to = emptied;
    }
    return from;
  }
}
