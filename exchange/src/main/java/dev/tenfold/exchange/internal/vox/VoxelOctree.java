package dev.tenfold.exchange.internal.vox;

import dev.tenfold.exchange.internal.boxes.GroupBuilder;
import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Turns voxels into a sparse octree whose equal blocks are one volume: the voxel DAG of Kämpe,
 * Sintorn and Assarsson. A block that greedy meshing fills with a few boxes is not divided further.
 */
final class VoxelOctree {
  static final int SIDE = 256;

  private static final int MOST_BOXES = 16;

  // A cell's three bytes are z, y and x, with y up. A voxel is its cell above its colour's byte.
  static final int AXIS_BITS = 8;
  private static final int COLOR_BITS = 8;
  private static final int COLOR_MASK = 255;

  /** A key for sorting is a cell, then the voxel's place in the file, then its colour. */
  private static final int KEY_CELL_SHIFT = 31 + COLOR_BITS;

  private final GroupBuilder groups;
  private final IntFunction<Rgb> palette;
  private final Map<Integer, Volume> cubes = new HashMap<>();
  private final Map<List<Placement>, Volume> known = new HashMap<>();

  /** The palette index of each voxel of the block being merged that no box holds yet. */
  private final byte[] open = new byte[SIDE * SIDE * SIDE];

  VoxelOctree(GroupBuilder groups, IntFunction<Rgb> palette) {
    this.groups = groups;
    this.palette = palette;
  }

  /** The file's voxel (x, y, z) becomes the cube at (x, z, 255 - y). Null if there are none. */
  @Nullable Piece of(ByteBuffer xyzi) {
    // Of two in one cell the later stays.
    long[] sorted = new long[xyzi.remaining() / 4];
    for (int i = 0; i < sorted.length; i++) {
      int v = xyzi.getInt(4 * i);
      long cell = ((~v & 0xff00L) << 8) | ((v >> 8) & 0xff00) | (v & 0xff);
      sorted[i] = (cell << KEY_CELL_SHIFT) | ((long) i << COLOR_BITS) | (v >>> 24);
    }
    Arrays.sort(sorted);
    int[] voxels =
        IntStream.range(0, sorted.length)
            .filter(
                i ->
                    i + 1 == sorted.length
                        || sorted[i] >> KEY_CELL_SHIFT != sorted[i + 1] >> KEY_CELL_SHIFT)
            .map(
                i ->
                    (int) ((sorted[i] >> KEY_CELL_SHIFT) << COLOR_BITS)
                        | (int) (sorted[i] & COLOR_MASK))
            .filter(voxel -> (voxel & COLOR_MASK) != 0)
            .toArray();
    return voxels.length == 0 ? null : withGlass(voxels);
  }

  /** Boxes of glass would show the faces between them, so each colour of it becomes a surface. */
  private Piece withGlass(int[] voxels) {
    boolean[] glass = new boolean[COLOR_MASK + 1];
    for (int color = 1; color < glass.length; color++) {
      glass[color] = !palette.apply(color).isOpaque();
    }
    int[] opaque = Arrays.stream(voxels).filter(voxel -> !glass[voxel & COLOR_MASK]).toArray();
    List<Piece> pieces = new ArrayList<>();
    if (opaque.length > 0) {
      pieces.add(block(opaque, SIDE / 2));
    }
    if (opaque.length < voxels.length) {
      Arrays.stream(voxels).forEach(voxel -> open[voxel >>> COLOR_BITS] = (byte) voxel);
      VoxelSurfaces surfaces = new VoxelSurfaces(open, glass);
      Arrays.stream(voxels).forEach(voxel -> surfaces.add(voxel >>> COLOR_BITS));
      pieces.addAll(surfaces.pieces(groups, palette));
      Arrays.stream(voxels).forEach(voxel -> open[voxel >>> COLOR_BITS] = 0);
    }
    return pieces.size() == 1 ? pieces.get(0) : shared(pieces);
  }

  private Piece block(int[] voxels, int half) {
    DeepStack.stopIfCancelled();
    List<Piece> pieces = merged(voxels);
    if (pieces.isEmpty()) {
      IntStream.Builder[] octants = new IntStream.Builder[8];
      Arrays.setAll(octants, i -> IntStream.builder());
      for (int voxel : voxels) {
        int octant = 0;
        for (int axis = 0; axis < 3; axis++) {
          octant |= (coordinate(voxel >>> COLOR_BITS, axis) & half) == 0 ? 0 : 1 << axis;
        }
        octants[octant].add(voxel);
      }
      for (IntStream.Builder octant : octants) {
        int[] inside = octant.build().toArray();
        if (inside.length > 0) {
          pieces.add(block(inside, half / 2));
        }
      }
    }
    return pieces.size() == 1 ? pieces.get(0) : shared(pieces);
  }

  static int coordinate(int cell, int axis) {
    return (cell >> (AXIS_BITS * axis)) & 255;
  }

  /** Greedy boxes that hold just these voxels, or none if that takes too many. */
  private List<Piece> merged(int[] voxels) {
    for (int voxel : voxels) {
      open[voxel >>> COLOR_BITS] = (byte) voxel;
    }
    List<Piece> boxes = new ArrayList<>();
    for (int voxel : voxels) {
      if (open[voxel >>> COLOR_BITS] != 0 && boxes.size() <= MOST_BOXES) {
        boxes.add(largestBox(voxel >>> COLOR_BITS, voxel & COLOR_MASK));
      }
      open[voxel >>> COLOR_BITS] = 0;
    }
    if (boxes.size() > MOST_BOXES) {
      boxes.clear();
    }
    return boxes;
  }

  private Piece largestBox(int cell, int color) {
    int[] size = {1, 1, 1};
    for (int axis = 0; axis < 3; axis++) {
      int[] slab = size.clone();
      while (coordinate(cell, axis) + size[axis] < SIDE
          && takeIfFull(cell + (size[axis] << (AXIS_BITS * axis)), slab, (byte) color)) {
        size[axis]++;
      }
    }
    Volume cube =
        cubes.computeIfAbsent(
            color,
            index ->
                Volume.solid(groups.name("color " + index), new Vector3d(1))
                    .withColor(palette.apply(index)));
    Matrix4x3d place =
        new Matrix4x3d()
            .translation(coordinate(cell, 0), coordinate(cell, 1), coordinate(cell, 2))
            .scale(size[0], size[1], size[2]);
    return new Piece(cube, place, null, null);
  }

  private boolean takeIfFull(int cell, int[] size, byte color) {
    for (int row = 0; row < size[1]; row++) {
      for (int x = 0; x < size[0]; x++) {
        if (open[cell + (row << AXIS_BITS) + x] != color) {
          return false;
        }
      }
    }
    for (int row = 0; row < size[1]; row++) {
      Arrays.fill(open, cell + (row << AXIS_BITS), cell + (row << AXIS_BITS) + size[0], (byte) 0);
    }
    return true;
  }

  private Piece shared(List<Piece> pieces) {
    Aabb box = new Aabb();
    pieces.forEach(piece -> box.add(piece.volume().size(), piece.matrix()));
    List<Placement> children = new ArrayList<>();
    for (Piece piece : pieces) {
      Matrix4x3d local = new Matrix4x3d(piece.matrix());
      local.setTranslation(Matrices.column(local, 3).sub(box.min()));
      children.add(Placement.of(piece.volume(), Matrices.transform(local)));
    }
    Volume block =
        known.computeIfAbsent(children, c -> Volume.group(groups.name("block"), box.size(), c));
    return new Piece(block, new Matrix4x3d().translation(box.min()), null, null);
  }
}
