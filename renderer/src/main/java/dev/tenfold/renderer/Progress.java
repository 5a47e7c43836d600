package dev.tenfold.renderer;

/** Hears how far a long job is, and can stop it. Both methods may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** Called with rising values from 0 to 1, one call at a time. */
  void done(double fraction);

  /** Polled often. Once true, the job throws {@link java.util.concurrent.CancellationException}. */
  default boolean cancelled() {
    return false;
  }
}
