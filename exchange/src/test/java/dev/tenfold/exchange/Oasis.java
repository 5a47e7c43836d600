package dev.tenfold.exchange;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes an OASIS file, field by field. Its unit is the nm. */
final class Oasis {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Record numbers, counts, lengths and deltas that are already coded. */
  Oasis unsigned(long... values) {
    for (long value : values) {
      for (; value >= 0x80; value >>= 7) {
        out.write((int) value | 0x80);
      }
      out.write((int) value);
    }
    return this;
  }

  Oasis signed(long... values) {
    return unsigned(LongStream.of(values).map(v -> v < 0 ? -2 * v + 1 : 2 * v).toArray());
  }

  /** A record's number and its info byte. */
  Oasis record(int number, int info) {
    out.write(number);
    out.write(info);
    return this;
  }

  Oasis text(String text) {
    unsigned(text.length()).out.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
    return this;
  }

  /** A g-delta of the second form. */
  Oasis delta(long x, long y) {
    return unsigned(Math.abs(x) << 2 | (x < 0 ? 3 : 1)).signed(y);
  }

  Oasis cell(String name) {
    return unsigned(14).text(name);
  }

  /** On layer 1/0. If it is repeated, the repetition is to follow. */
  Oasis rectangle(int x, int y, int width, int height, boolean repeated) {
    return record(20, repeated ? 0x7f : 0x7b).unsigned(1, 0, width, height).signed(x, y);
  }

  Oasis block(Oasis content) {
    return block(content, content.out.size());
  }

  Oasis block(Oasis content, long statedSize) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
    deflater.setInput(content.out.toByteArray());
    deflater.finish();
    byte[] packed = new byte[content.out.size() + 64];
    int size = deflater.deflate(packed);
    deflater.end();
    unsigned(34, 0, statedSize, size).out.write(packed, 0, size);
    return this;
  }

  private Oasis whole(int validationScheme) {
    Oasis file = new Oasis();
    file.out.writeBytes("%SEMI-OASIS\r\n".getBytes(StandardCharsets.US_ASCII));
    file.unsigned(1).text("1.0").unsigned(0, 1000, 1).out.writeBytes(out.toByteArray());
    return file.unsigned(2).unsigned(new long[12]).text("").unsigned(validationScheme);
  }

  byte[] end() {
    return whole(0).out.toByteArray();
  }

  byte[] endWithCrc() {
    ByteArrayOutputStream file = whole(1).out;
    CRC32 crc = new CRC32();
    crc.update(file.toByteArray());
    file.writeBytes(
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt((int) crc.getValue()).array());
    return file.toByteArray();
  }
}
