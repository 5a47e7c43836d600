package dev.tenfold.exchange.internal.gdsii;

import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The record that the reader has come to: a length, a type and numbers or text. */
final class GdsiiRecord {
  static final int HEADER = 0x00;
  static final int UNITS = 0x03;
  static final int ENDLIB = 0x04;
  static final int BGNSTR = 0x05;
  static final int STRNAME = 0x06;
  static final int ENDSTR = 0x07;
  static final int BOUNDARY = 0x08;
  static final int PATH = 0x09;
  static final int SREF = 0x0a;
  static final int AREF = 0x0b;
  static final int TEXT = 0x0c;
  static final int LAYER = 0x0d;
  static final int DATATYPE = 0x0e;
  static final int WIDTH = 0x0f;
  static final int XY = 0x10;
  static final int ENDEL = 0x11;
  static final int SNAME = 0x12;
  static final int COLROW = 0x13;
  static final int TEXTNODE = 0x14;
  static final int NODE = 0x15;
  static final int STRANS = 0x1a;
  static final int MAG = 0x1b;
  static final int ANGLE = 0x1c;
  static final int PATHTYPE = 0x21;
  static final int BOX = 0x2d;
  static final int BOXTYPE = 0x2e;
  static final int BGNEXTN = 0x30;
  static final int ENDEXTN = 0x31;

  /** The last that any release of the format, or a vendor's, has defined. */
  private static final int LAST_TYPE = 0x45;

  private static final int HEAD = 4;

  private final LayoutInput input;
  private final byte[] bytes = new byte[1 << 16];
  private final ByteBuffer data = ByteBuffer.wrap(bytes);

  long offset;
  int type;

  /** Of its data, in bytes. */
  int length;

  GdsiiRecord(LayoutInput input) {
    this.input = input;
  }

  /** Moves on, and returns the new record's type. */
  int next() {
    offset = input.offset();
    if (input.isAtEnd()) {
      throw new SceneException("the file ends before its ENDLIB record; it is cut short");
    }
    input.read(bytes, HEAD);
    // The format stops at 32,767 bytes, but writers use all 16 bits.
    int size = data.getChar(0);
    type = bytes[2] & 0xff;
    if (offset == 0 && (type != HEADER || size < HEAD)) {
      throw new SceneException(
          bytes[0] == '%' && bytes[1] == 'S'
              ? "this looks like OASIS and not GDSII; end its name in .oas"
              : "this is not GDSII, which starts with a HEADER record");
    }
    if (size < HEAD || size % 2 != 0) {
      throw new SceneException("a record cannot be " + size + " bytes long; the file is damaged");
    }
    if (type > LAST_TYPE) {
      throw new SceneException("there is no record of type " + type + "; the file is damaged");
    }
    length = size - HEAD;
    input.read(bytes, length);
    return type;
  }

  /** Layers and counts pass 32,767 in real files, so they are read without a sign. */
  int unsignedShort(int index) {
    return data.getChar(at(index, Short.BYTES));
  }

  int integer(int index) {
    return data.getInt(at(index, Integer.BYTES));
  }

  /** A sign, a power of 16 in excess 64, and 56 bits of fraction. */
  double real(int index) {
    long bits = data.getLong(at(index, Long.BYTES));
    int exponent = (int) (bits >>> 56 & 0x7f) - 64;
    double value = Math.scalb((double) (bits & ((1L << 56) - 1)), 4 * exponent - 56);
    return bits < 0 ? -value : value;
  }

  /** Up to the NULs that pad it. */
  String text() {
    int end = 0;
    while (end < length && bytes[end] != 0) {
      end++;
    }
    return LineScanner.decode(Arrays.copyOf(bytes, end));
  }

  private int at(int index, int size) {
    if ((index + 1) * size > length) {
      throw new SceneException("a record of type " + type + " is too short for its numbers");
    }
    return index * size;
  }
}
