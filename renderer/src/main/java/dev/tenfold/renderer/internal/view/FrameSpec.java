package dev.tenfold.renderer.internal.view;

/**
 * A picture's settings, but for its filter.
 *
 * @param samplesPerSide n for n × n points a pixel, or 0 for true areas
 */
public record FrameSpec(
    int width, int height, Fading fade, int samplesPerSide, FrameWindow window) {
  /** A picture that is the whole frame. */
  public FrameSpec(int width, int height, Fading fade, int samplesPerSide) {
    this(width, height, fade, samplesPerSide, FrameWindow.whole(width, height));
  }

  public FrameSpec within(FrameWindow window) {
    return new FrameSpec(width, height, fade, samplesPerSide, window);
  }
}
