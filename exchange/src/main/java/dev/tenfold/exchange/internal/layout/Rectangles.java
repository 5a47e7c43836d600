package dev.tenfold.exchange.internal.layout;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/** A growing list of upright rectangles, each from its low corner (x0, y0) to its high one. */
public final class Rectangles {
  private double[] values = new double[4];
  private int end;

  /** From any two opposite corners. One without area is dropped. */
  public void add(double x0, double y0, double x1, double y1) {
    if (x0 == x1 || y0 == y1) {
      return;
    }
    if (end == values.length) {
      values = Arrays.copyOf(values, end + 4 * (end / 8 + 1));
    }
    values[end++] = x0 < x1 ? x0 : x1;
    values[end++] = y0 < y1 ? y0 : y1;
    values[end++] = x0 < x1 ? x1 : x0;
    values[end++] = y0 < y1 ? y1 : y0;
  }

  public void add(Rectangles from, int index) {
    add(from.x0(index), from.y0(index), from.x1(index), from.y1(index));
  }

  public void addAll(Rectangles from, double x, double y) {
    for (int i = 0; i < from.size(); i++) {
      add(from.x0(i) + x, from.y0(i) + y, from.x1(i) + x, from.y1(i) + y);
    }
  }

  public int size() {
    return end / 4;
  }

  public void clear() {
    end = 0;
  }

  public double x0(int index) {
    return values[4 * index];
  }

  public double y0(int index) {
    return values[4 * index + 1];
  }

  public double x1(int index) {
    return values[4 * index + 2];
  }

  public double y1(int index) {
    return values[4 * index + 3];
  }

  public Envelope envelope(int index) {
    return new Envelope(x0(index), x1(index), y0(index), y1(index));
  }

  public Envelope bounds() {
    Envelope bounds = new Envelope();
    for (int i = 0; i < end; i += 2) {
      bounds.expandToInclude(values[i], values[i + 1]);
    }
    return bounds;
  }

  /** Where they overlap, it counts twice. */
  public double area() {
    double area = 0;
    for (int i = 0; i < size(); i++) {
      area += (x1(i) - x0(i)) * (y1(i) - y0(i));
    }
    return area;
  }

  /** The sum of their widths and heights. */
  double girth() {
    double girth = 0;
    for (int i = 0; i < size(); i++) {
      girth += x1(i) - x0(i) + y1(i) - y0(i);
    }
    return girth;
  }
}
