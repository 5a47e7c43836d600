package dev.tenfold.editor.internal;

import dev.tenfold.model.SceneException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX, once. */
public final class Toolkit {
  /**
   * Held so that its level lasts: JavaFX warns of running from the class path, where it is fine.
   */
  private static final Logger FX_LOG = Logger.getLogger("javafx");

  private static boolean started;

  private Toolkit() {}

  /** Throws {@link SceneException} if there is no display. */
  public static synchronized void start() {
    if (started) {
      return;
    }
    FX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(() -> {});
    } catch (UnsupportedOperationException e) {
      throw new SceneException("the editor needs a display: " + e.getMessage(), e);
    } catch (IllegalStateException e) {
      FX_LOG.fine("the calling program has started JavaFX already");
    }
    Platform.setImplicitExit(false);
    started = true;
  }
}
