package dev.tenfold.model;

/** How a camera projects. */
public sealed interface Lens {
  Lens DEFAULT = new Perspective(40);

  /** A perspective view whose vertical angle is {@code fov} degrees. */
  record Perspective(double fov) implements Lens {
    public Perspective {
      if (Checks.positive("fov", fov) >= 180) {
        throw new SceneException("fov must be under 180 degrees, not " + fov);
      }
    }
  }

  /** A parallel view, {@code height} high in the units of the camera's volume along its up. */
  record Orthographic(double height) implements Lens {
    public Orthographic {
      Checks.positive("height", height);
    }
  }
}
