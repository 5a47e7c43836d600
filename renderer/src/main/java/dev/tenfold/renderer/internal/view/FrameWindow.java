package dev.tenfold.renderer.internal.view;

/** Where a picture lies in the frame that the lens spans: its top left pixel, and that size. */
public record FrameWindow(int left, int top, int frameWidth, int frameHeight) {
  /** The window of a picture that is the whole frame. */
  public static FrameWindow whole(int width, int height) {
    return new FrameWindow(0, 0, width, height);
  }
}
