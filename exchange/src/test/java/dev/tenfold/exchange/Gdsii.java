package dev.tenfold.exchange;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a GDSII file, record by record. Its unit is the nm. */
final class Gdsii {
  static final int MIRRORED = 0x8000;
  static final int ABSOLUTE_MAGNIFICATION = 4;
  static final int ABSOLUTE_ANGLE = 2;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private boolean inCell;

  Gdsii() {
    this(1e-9);
  }

  Gdsii(double metresAUnit) {
    shorts(0x00, 600).shorts(0x01, new int[12]).text(0x02, "LIB").reals(0x03, 0.001, metresAUnit);
  }

  Gdsii record(int type, int dataType, byte[] data) {
    out.writeBytes(
        ByteBuffer.allocate(4)
            .putShort((short) (data.length + 4))
            .put((byte) type)
            .put((byte) dataType)
            .array());
    out.writeBytes(data);
    return this;
  }

  Gdsii mark(int type) {
    return record(type, 0, new byte[0]);
  }

  Gdsii shorts(int type, int... values) {
    ByteBuffer data = ByteBuffer.allocate(2 * values.length);
    IntStream.of(values).forEach(value -> data.putShort((short) value));
    return record(type, 2, data.array());
  }

  Gdsii ints(int type, int... values) {
    ByteBuffer data = ByteBuffer.allocate(4 * values.length);
    IntStream.of(values).forEach(data::putInt);
    return record(type, 3, data.array());
  }

  Gdsii reals(int type, double... values) {
    ByteBuffer data = ByteBuffer.allocate(8 * values.length);
    for (double value : values) {
      int power = Math.floorDiv(Math.getExponent(value), 4) + 1;
      long bits = (long) (power + 64) << 56 | (long) Math.scalb(Math.abs(value), 56 - 4 * power);
      data.putLong(value == 0 ? 0 : value < 0 ? bits | Long.MIN_VALUE : bits);
    }
    return record(type, 5, data.array());
  }

  Gdsii text(int type, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return record(type, 6, Arrays.copyOf(bytes, bytes.length + bytes.length % 2));
  }

  Gdsii cell(String name) {
    endCell();
    inCell = true;
    return shorts(0x05, new int[12]).text(0x06, name);
  }

  private void endCell() {
    if (inCell) {
      mark(0x07);
    }
  }

  Gdsii polygon(int layer, int datatype, int... points) {
    int[] closed =
        IntStream.concat(IntStream.of(points), IntStream.of(points[0], points[1])).toArray();
    return mark(0x08).shorts(0x0d, layer).shorts(0x0e, datatype).ints(0x10, closed).mark(0x11);
  }

  Gdsii box(int layer, int datatype, int x0, int y0, int x1, int y1) {
    return polygon(layer, datatype, x0, y0, x1, y0, x1, y1, x0, y1);
  }

  /** On layer 1/0. */
  Gdsii box(int x0, int y0, int x1, int y1) {
    return box(1, 0, x0, y0, x1, y1);
  }

  Gdsii path(int type, int width, int startExtension, int endExtension, int... points) {
    mark(0x09).shorts(0x0d, 1).shorts(0x0e, 0).shorts(0x21, type).ints(0x0f, width);
    return ints(0x30, startExtension).ints(0x31, endExtension).ints(0x10, points).mark(0x11);
  }

  Gdsii use(String cell, int x, int y) {
    return mark(0x0a).text(0x12, cell).ints(0x10, x, y).mark(0x11);
  }

  Gdsii use(String cell, int flags, double magnification, double degrees, int x, int y) {
    mark(0x0a).text(0x12, cell).shorts(0x1a, flags).reals(0x1b, magnification);
    return reals(0x1c, degrees).ints(0x10, x, y).mark(0x11);
  }

  Gdsii array(String cell, int columns, int rows, int... points) {
    return mark(0x0b).text(0x12, cell).shorts(0x13, columns, rows).ints(0x10, points).mark(0x11);
  }

  byte[] end() {
    endCell();
    return mark(0x04).out.toByteArray();
  }
}
