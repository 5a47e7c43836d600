package dev.tenfold.renderer.internal.filter;

import java.io.Serializable;

/** The weight that a pixel gives to each point of a rectangle round its centre, at any scale. */
public interface Weighting extends Serializable {
  /** The rectangle, in whole pixels. */
  int width();

  int height();

  /** Into how many pieces a side a pixel must be cut for the weight to be bilinear in each. */
  int pieces();

  /** The weight at a point of the rectangle, in pixels right of the centre and below it. */
  double at(double x, double y);
}
