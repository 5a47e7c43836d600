package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.util.Arrays;

/** The format's numbers and strings, from the file or from the compressed block that it is in. */
final class OasisInput implements AutoCloseable {
  private static final int LONGEST_NAME = 1 << 16;
  private static final int LAST_REAL_TYPE = 7;

  /** East, north, west, south, and the diagonals from north-east on. */
  private static final int[] DIRECTION_X = {1, 0, -1, 0, 1, -1, -1, 1};

  private static final int[] DIRECTION_Y = {0, 1, 0, -1, 1, 1, -1, -1};

  private final LayoutInput file;
  private final CompressedBlock block;
  private final LayoutInput inflated;
  private LayoutInput bytes;
  private boolean inBlock;
  private long recordOffset;

  /** The last delta that was read. */
  double deltaX;

  double deltaY;

  OasisInput(LayoutInput file) {
    this.file = file;
    block = new CompressedBlock(file);
    inflated = new LayoutInput(block);
    bytes = file;
  }

  /** Of the present record in the file, or of the block that holds it. */
  long recordOffset() {
    return recordOffset;
  }

  /** Reads a record's number. */
  long nextRecord() {
    if (inBlock && inflated.isAtEnd()) {
      block.finish();
      inBlock = false;
      bytes = file;
    }
    if (!inBlock) {
      recordOffset = file.offset();
      if (file.isAtEnd()) {
        throw new SceneException("the file ends before its END record; it is cut short");
      }
    }
    return unsigned();
  }

  boolean isInBlock() {
    return inBlock;
  }

  /** Reads the rest of a CBLOCK record. The next records then come from within it. */
  void enterBlock() {
    if (inBlock) {
      throw new SceneException("a compressed block holds another");
    }
    long method = unsigned();
    if (method != 0) {
      throw new SceneException("there is no compression of type " + method);
    }
    long size = unsigned();
    block.start(size, unsigned());
    if (inflated.offset() + size > LayoutInput.MOST_INFLATED) {
      throw new SceneException("the compressed blocks inflate to over 4 GB, which is the limit");
    }
    inBlock = true;
    bytes = inflated;
  }

  int nextByte() {
    return bytes.nextByte();
  }

  /** Seven bits a byte, the lowest first. Writers may pad it with zeros to any length. */
  long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift = Math.min(shift + 7, Long.SIZE - 1)) {
      int next = bytes.nextByte();
      if (shift == Long.SIZE - 1 && (next & 0x7f) != 0) {
        throw new SceneException("a number has over 63 bits; the file is damaged");
      }
      value |= (long) (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  /** A number that is not used may have any length. */
  void skipInteger() {
    while (bytes.nextByte() >= 0x80) {
      // The last byte has no high bit.
    }
  }

  long signed() {
    long bits = unsigned();
    return (bits & 1) == 0 ? bits >> 1 : -(bits >> 1);
  }

  double real() {
    return real(unsigned());
  }

  static boolean isRealType(long type) {
    return type <= LAST_REAL_TYPE;
  }

  double real(long type) {
    if (!isRealType(type)) {
      throw new SceneException("there is no real number of type " + type);
    }
    double sign = type % 2 == 0 ? 1 : -1;
    return switch ((int) type) {
      case 0, 1 -> sign * unsigned();
      case 2, 3 -> sign / unsigned();
      case 4, 5 -> sign * unsigned() / unsigned();
      case 6 -> Float.intBitsToFloat((int) littleEndian(Float.BYTES));
      default -> Double.longBitsToDouble(littleEndian(Double.BYTES));
    };
  }

  long littleEndian(int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value |= (long) bytes.nextByte() << (8 * i);
    }
    return value;
  }

  /** Without the NULs that it may have kept from GDSII. */
  String name() {
    long length = unsigned();
    if (length > LONGEST_NAME) {
      throw new SceneException(
          "a name of " + length + " bytes is over the limit of " + LONGEST_NAME);
    }
    byte[] text = new byte[(int) length];
    bytes.read(text, text.length);
    int end = text.length;
    while (end > 0 && text[end - 1] == 0) {
      end--;
    }
    return LineScanner.decode(Arrays.copyOf(text, end));
  }

  void skipString() {
    bytes.skip(unsigned());
  }

  /** Reads a 2-delta or a 3-delta, which has so many bits for its direction. */
  void readDelta(int directionBits) {
    setDelta(unsigned(), directionBits);
  }

  /** Reads a g-delta: one of the eight directions, or any step. */
  void readGeneralDelta() {
    long bits = unsigned();
    if ((bits & 1) == 0) {
      setDelta(bits >> 1, 3);
    } else {
      deltaX = (double) ((bits & 2) == 0 ? bits >> 2 : -(bits >> 2));
      deltaY = (double) signed();
    }
  }

  private void setDelta(long bits, int directionBits) {
    int direction = (int) bits & ((1 << directionBits) - 1);
    deltaX = (double) (DIRECTION_X[direction] * (bits >> directionBits));
    deltaY = (double) (DIRECTION_Y[direction] * (bits >> directionBits));
  }

  @Override
  public void close() {
    block.close();
  }
}
