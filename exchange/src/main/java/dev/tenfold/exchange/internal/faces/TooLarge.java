package dev.tenfold.exchange.internal.faces;

/** Ends work that has passed its budget. */
final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge() {
    super(null, null, false, false);
  }
}
