package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.exchange.internal.layout.LayoutInput;
import dev.tenfold.model.SceneException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** What a CBLOCK record inflates to, which must be just as much as it states. */
final class CompressedBlock extends InputStream {
  static final long MOST_BYTES = 1L << 30;

  private final LayoutInput file;
  private final Inflater inflater = new Inflater(true);
  private final byte[] packed = new byte[1 << 14];
  private long stated;
  private long packedLeft;

  CompressedBlock(LayoutInput file) {
    this.file = file;
  }

  /** Turns to the block at which the file stands. */
  void start(long size, long packedSize) {
    if (size > MOST_BYTES) {
      throw new SceneException(
          "a compressed block inflates to " + size + " bytes; the limit is 1 GB");
    }
    stated = size;
    packedLeft = packedSize;
    inflater.reset();
  }

  /** Leaves the file after the block. */
  void finish() {
    if (inflater.getBytesWritten() < stated) {
      throw new SceneException(
          "a compressed block holds less than the " + stated + " bytes that it states");
    }
    file.skip(packedLeft);
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int at, int most) {
    int count = inflate(into, at, most);
    while (count == 0 && !inflater.finished() && packedLeft > 0) {
      int taken = file.readSome(packed, 0, (int) Math.min(packed.length, packedLeft));
      packedLeft -= taken;
      inflater.setInput(packed, 0, taken);
      count = inflate(into, at, most);
    }
    if (inflater.getBytesWritten() > stated) {
      throw new SceneException(
          "a compressed block inflates past the " + stated + " bytes that it states");
    }
    return count == 0 ? -1 : count;
  }

  private int inflate(byte[] into, int at, int most) {
    try {
      return inflater.inflate(into, at, most);
    } catch (DataFormatException e) {
      throw new SceneException("a compressed block is damaged: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    inflater.end();
  }
}
