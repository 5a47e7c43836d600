package dev.tenfold.exchange.internal.vox;

import static dev.tenfold.exchange.internal.vox.VoxelOctree.AXIS_BITS;
import static dev.tenfold.exchange.internal.vox.VoxelOctree.SIDE;
import static dev.tenfold.exchange.internal.vox.VoxelOctree.coordinate;

import dev.tenfold.exchange.internal.boxes.GroupBuilder;
import dev.tenfold.exchange.internal.boxes.Piece;
import dev.tenfold.exchange.internal.mesh.IntList;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Aabb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * The outer faces of the voxels of glass, as a one-sided mesh for each colour. Faces in a row are
 * merged.
 */
final class VoxelSurfaces {
  private static final int MOST_QUADS = 2_000_000;
  private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

  private final byte[] grid;
  private final boolean[] glass;

  /** For each colour, the coordinates of four corners a quad. */
  private final Map<Integer, IntList> quads = new TreeMap<>();

  private int count;

  /**
   * {@code grid} has the palette index of each cell, and {@code glass} tells which of those are
   * glass.
   */
  VoxelSurfaces(byte[] grid, boolean[] glass) {
    this.grid = grid;
    this.glass = glass;
  }

  /** Adds the rows of faces that start at a cell. */
  void add(int cell) {
    int color = colorAt(cell);
    for (int side = 0; side < 6 && glass[color]; side++) {
      int along = (side / 2 + 1) % 3;
      if (shows(cell, side, color) && !shows(next(cell, along, -1), side, color)) {
        int length = 1;
        while (shows(next(cell, along, length), side, color)) {
          length++;
        }
        addQuad(cell, side, length);
      }
    }
  }

  /** The cell so many steps along an axis, or -1 outside the grid. */
  private static int next(int cell, int axis, int steps) {
    int at = coordinate(cell, axis) + steps;
    return at < 0 || at >= SIDE ? -1 : cell + (steps << (AXIS_BITS * axis));
  }

  private int colorAt(int cell) {
    return cell < 0 ? 0 : Byte.toUnsignedInt(grid[cell]);
  }

  private boolean shows(int cell, int side, int color) {
    if (colorAt(cell) != color) {
      return false;
    }
    int beyond = colorAt(next(cell, side / 2, side % 2 == 0 ? -1 : 1));
    return beyond == 0 || (beyond != color && glass[beyond]);
  }

  private void addQuad(int cell, int side, int length) {
    if (++count > MOST_QUADS) {
      throw new SceneException("its glass has more than " + MOST_QUADS + " faces");
    }
    IntList corners = quads.computeIfAbsent(colorAt(cell), color -> new IntList());
    int axis = side / 2;
    for (int i = 0; i < 4; i++) {
      int turn = side % 2 == 1 ? i : 3 - i;
      int[] offset = new int[3];
      offset[axis] = side % 2;
      offset[(axis + 1) % 3] = turn == 1 || turn == 2 ? length : 0;
      offset[(axis + 2) % 3] = turn / 2;
      for (int k = 0; k < 3; k++) {
        corners.add(coordinate(cell, k) + offset[k]);
      }
    }
  }

  List<Piece> pieces(GroupBuilder groups, IntFunction<Rgb> palette) {
    List<Piece> pieces = new ArrayList<>();
    quads.forEach(
        (color, corners) ->
            pieces.add(piece(groups.name("glass " + color), palette.apply(color), corners)));
    return pieces;
  }

  private static Piece piece(String name, Rgb color, IntList corners) {
    Aabb box = new Aabb();
    for (int i = 0; i < corners.size(); i += 3) {
      box.add(new Vector3d(corners.get(i), corners.get(i + 1), corners.get(i + 2)));
    }
    // A volume needs three sides, so a flat mesh gets the depth of a voxel, toward the grid's
    // origin.
    Vector3d size = box.size().max(new Vector3d(1));
    Vector3d low = box.min().add(box.size(), new Vector3d()).sub(size);
    double[] points = new double[corners.size()];
    Arrays.setAll(points, i -> corners.get(i) - low.get(i % 3));
    int[] indices = new int[corners.size() / 2];
    Arrays.setAll(indices, i -> 4 * (i / 6) + TRIANGLES[i % 6]);
    Volume solid =
        Volume.solid(name, size)
            .withShape(TriangleMesh.of(points, indices).withOneSided(true))
            .withColor(color);
    return new Piece(solid, new Matrix4x3d().translation(low), null, null);
  }
}
