package dev.tenfold.renderer.internal.levels;

/** What a level's box must hold. */
public enum Bounds {
  /** Only what is drawn of the solids inside. */
  TIGHT,
  /** Its children's whole boxes, since the paper's fade sizes and draws those. */
  WHOLE
}
