package dev.tenfold.exchange.internal.layout;

import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.model.SceneException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a layout, which are read once and never all held. */
public final class LayoutInput {
  /** What gzip may inflate a file to, and what all of a file's own blocks may inflate to. */
  public static final long MOST_INFLATED = 4L << 30;

  private static final int BUFFER = 1 << 16;
  private static final int GZIP_MAGIC = 0x1f8b;

  private final InputStream stream;
  private final long limit;
  private final byte[] buffer = new byte[BUFFER];
  private int position;
  private int end;
  private long passed;
  private @Nullable Consumer<ByteBuffer> observer;
  private int observed;

  /** Reads a stream as it is. */
  public LayoutInput(InputStream stream) {
    this(stream, Long.MAX_VALUE);
  }

  private LayoutInput(InputStream stream, long limit) {
    this.stream = stream;
    this.limit = limit;
  }

  /** Reads through gzip if the content is so packed, whatever its name. */
  public static LayoutInput unpacking(InputStream stream) throws IOException {
    InputStream file = new BufferedInputStream(stream, BUFFER);
    file.mark(2);
    int first = file.read();
    if (first < 0) {
      throw new SceneException("the file is empty");
    }
    boolean packed = (first << 8 | file.read()) == GZIP_MAGIC;
    file.reset();
    try {
      return packed
          ? new LayoutInput(new GZIPInputStream(file, BUFFER), MOST_INFLATED)
          : new LayoutInput(file);
    } catch (IOException e) {
      throw fault(e).at(place(0));
    }
  }

  /** An offset, as a fault names it. */
  public static String place(long offset) {
    return "offset " + offset;
  }

  /** Of the next byte, in the unpacked file. */
  public long offset() {
    return passed + position;
  }

  public boolean isAtEnd() {
    return position == end && !refill();
  }

  /** From 0 to 255. */
  public int nextByte() {
    requireMore();
    return buffer[position++] & 0xff;
  }

  public void read(byte[] into, int count) {
    for (int done = 0; done < count; ) {
      done += readSome(into, done, count - done);
    }
  }

  /** Reads at least one byte, and returns their number. */
  public int readSome(byte[] into, int at, int most) {
    requireMore();
    int count = Math.min(most, end - position);
    System.arraycopy(buffer, position, into, at, count);
    position += count;
    return count;
  }

  public void skip(long count) {
    for (long left = count; left > 0; ) {
      requireMore();
      int step = (int) Math.min(left, end - position);
      position += step;
      left -= step;
    }
  }

  /** Passes over any padding, since gzip checks its sum only at the end. */
  public void finish() {
    for (long from = offset(); offset() - from < 16L * BUFFER && !isAtEnd(); ) {
      position = end;
    }
  }

  /** Tells the last observer of what has been read, and the new one of what is read from now on. */
  public void observe(@Nullable Consumer<ByteBuffer> next) {
    if (observer != null) {
      observer.accept(ByteBuffer.wrap(buffer, observed, position - observed));
    }
    observer = next;
    observed = position;
  }

  private void requireMore() {
    if (isAtEnd()) {
      throw new SceneException(
          "the data ends in the middle of a record; the file is cut short or damaged");
    }
  }

  private boolean refill() {
    DeepStack.stopIfCancelled();
    observe(observer);
    passed += end;
    position = 0;
    observed = 0;
    try {
      end = Math.max(0, stream.read(buffer));
    } catch (IOException e) {
      throw fault(e);
    }
    if (passed + end > limit) {
      throw new SceneException(
          "the file inflates to over " + (limit >> 30) + " GB, which is the limit");
    }
    return end > 0;
  }

  private static SceneException fault(IOException e) {
    if (e instanceof EOFException) {
      return new SceneException("the gzip data is cut short", e);
    }
    String what = e instanceof ZipException ? "the gzip data is damaged: " : "cannot read: ";
    return new SceneException(what + e.getMessage(), e);
  }
}
