package dev.tenfold.renderer.internal.view;

import dev.tenfold.model.Lighting;
import dev.tenfold.renderer.internal.bvh.PreparedVolume;
import dev.tenfold.renderer.internal.filter.Kernel;
import dev.tenfold.renderer.internal.shade.Shader;

/**
 * What a picture is rendered from.
 *
 * @param view the picture, and round it the margin that the filter sees
 * @param outermost the volume that every Y-list starts with
 * @param placements the scene's placements, each shared volume counted once
 * @param occludes whether ambient occlusion is on
 */
public record RenderContext(
    View view,
    Lighting lighting,
    PreparedVolume outermost,
    Fading fade,
    Kernel kernel,
    long placements,
    boolean occludes) {
  /** The same for one thread, which sees only so many columns of pixels at a time. */
  public RenderContext strip(int columns) {
    return new RenderContext(
        new View(view, columns + kernel.width - 1),
        lighting,
        outermost,
        fade,
        kernel,
        placements,
        occludes);
  }

  /** Moves a strip to start at a column of the picture, and places the outermost volume in it. */
  public Instance rootFrom(int column) {
    view.panTo(column);
    return root();
  }

  /** Places the outermost volume in the view as it now is. */
  public Instance root() {
    return new Instance(view, outermost, shader());
  }

  /**
   * The number of lights that may not arrive: those that cast shadows, and the ambient one under
   * occlusion.
   */
  public int deferredLights() {
    return Shader.castingLights(lighting).length + (occludes ? 1 : 0);
  }

  /** That of the root's coordinates. */
  public Shader shader() {
    return new Shader(lighting, occludes);
  }

  public Atmosphere air() {
    return new Atmosphere(lighting, view);
  }
}
