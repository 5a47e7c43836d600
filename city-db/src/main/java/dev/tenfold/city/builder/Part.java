package dev.tenfold.city.builder;

import dev.tenfold.model.Volume;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A volume with a handle. A volume's box starts at (0, 0, 0), but a tree is best drawn round its
 * trunk: {@code origin} is the point, in the volume's coordinates, that the part is placed by.
 */
public record Part(Volume volume, Vector3dc origin) {
  public Part {
    origin = new Vector3d(origin);
  }

  /** Any volume, such as the root of a file, held by its low corner. */
  public static Part of(Volume volume) {
    return new Part(volume, new Vector3d());
  }
}
