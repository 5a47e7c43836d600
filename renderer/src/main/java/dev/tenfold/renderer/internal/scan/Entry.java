package dev.tenfold.renderer.internal.scan;

/** An object in the Y-list: as in the paper, a hierarchical level or a polygon. */
abstract sealed class Entry permits ClosedLevel, Face {
  /** The place in a front-to-back walk of the hierarchy. */
  double rank;

  /** The scanlines that it may touch, both included. */
  int firstRow;

  int lastRow;
}
