package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.model.Rgb;
import org.jspecify.annotations.Nullable;

/**
 * One layer in space, with its heights in µm.
 *
 * @param key null for the substrate, which lies under the whole window
 */
public record StackLayer(
    String name, @Nullable LayerKey key, double bottom, double thickness, Rgb color, Role role) {
  /** What a layer is for. A transistor is where a gate crosses a diffusion. */
  public enum Role {
    DIFFUSION,
    GATE,
    VIA,
    /** Shapes that only even out a layer's density. They hide the circuit. */
    FILL,
    OTHER
  }

  public double top() {
    return bottom + thickness;
  }

  /** Its name with its numbers. */
  public String label() {
    return key == null || name.equals(key.toString()) ? name : name + " " + key;
  }

  StackLayer withLook(String name, Rgb color) {
    return new StackLayer(name, key, bottom, thickness, color, role);
  }

  StackLayer withRole(Role role) {
    return new StackLayer(name, key, bottom, thickness, color, role);
  }

  StackLayer withHeights(double bottom, double thickness) {
    return new StackLayer(name, key, bottom, thickness, color, role);
  }
}
