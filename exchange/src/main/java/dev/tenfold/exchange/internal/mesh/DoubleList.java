package dev.tenfold.exchange.internal.mesh;

import java.util.Arrays;

/** A growing array of numbers. */
public final class DoubleList {
  private double[] values = new double[24];
  private int size;

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public double get(int index) {
    return values[index];
  }

  public void set(int index, double value) {
    values[index] = value;
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
