package dev.tenfold.model.edit;

/** A way in which an edit that should leave the picture alone may change it. */
public record Hazard(Kind kind, String message) {
  /** The cause. */
  public enum Kind {
    /** Parts that a level cuts away would show. */
    UNCUT,
    /** A level would cut what moves into it. */
    TOO_SMALL,
    /** Other uses of a shared level would gain, lose or recolour something. */
    SHARED,
    /** Flush faces would swap their order, so that the other one shows. */
    FLUSH
  }
}
