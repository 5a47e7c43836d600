package dev.tenfold.exchange.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growing array of whole numbers. */
public final class IntList {
  private int[] values = new int[6];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Keeps only the first values. */
  public void truncate(int size) {
    this.size = size;
  }

  public IntStream stream() {
    return Arrays.stream(values, 0, size);
  }
}
