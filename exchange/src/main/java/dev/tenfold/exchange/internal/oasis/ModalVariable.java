package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.model.SceneException;
import org.jspecify.annotations.Nullable;

/** A value that a record may leave out, to mean the last one given in its cell. */
final class ModalVariable<T> {
  private final String name;
  private @Nullable T value;

  ModalVariable(String name) {
    this.name = name;
  }

  T get() {
    if (value == null) {
      throw new SceneException("a record leaves out its " + name + ", but none was given before");
    }
    return value;
  }

  void set(T value) {
    this.value = value;
  }
}
