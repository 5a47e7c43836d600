package dev.tenfold.model;

/** Bad input. The message is one line for the user, with the place and the cause. */
public class SceneException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public SceneException(String message) {
    super(message);
  }

  public SceneException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same fault, with the place where it was met in front. */
  public SceneException at(String place) {
    return new SceneException(place + ": " + getMessage(), this);
  }
}
