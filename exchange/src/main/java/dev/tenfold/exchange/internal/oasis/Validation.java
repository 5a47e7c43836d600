package dev.tenfold.exchange.internal.oasis;

import dev.tenfold.model.SceneException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** The two sums with which an END record may vouch for all bytes before them. */
final class Validation implements Consumer<ByteBuffer> {
  private static final int NONE = 0;
  private static final int CRC_32 = 1;
  private static final int CHECKSUM_32 = 2;

  /** Writers differ on whether the magic bytes count. */
  private final CRC32 crcWithMagic = new CRC32();

  private final CRC32 crc = new CRC32();
  private final int sumOfMagic;
  private int sum;

  /** For the bytes that follow these. */
  Validation(byte[] magic) {
    crcWithMagic.update(magic);
    sumOfMagic = IntStream.range(0, magic.length).map(i -> magic[i]).sum();
  }

  @Override
  public void accept(ByteBuffer bytes) {
    crc.update(bytes.duplicate());
    crcWithMagic.update(bytes.duplicate());
    while (bytes.hasRemaining()) {
      sum += bytes.get() & 0xff;
    }
  }

  /** Reads the signature of a scheme, and throws unless it fits. */
  void check(long scheme, OasisInput in) {
    if (scheme > CHECKSUM_32) {
      throw new SceneException("there is no validation scheme " + scheme);
    }
    if (scheme != NONE) {
      int stated = (int) in.littleEndian(Integer.BYTES);
      boolean fits =
          scheme == CRC_32
              ? stated == (int) crc.getValue() || stated == (int) crcWithMagic.getValue()
              : stated == sum || stated == sum + sumOfMagic;
      if (!fits) {
        throw new SceneException("the checksum does not fit the content; the file is damaged");
      }
    }
  }
}
