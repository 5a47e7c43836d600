package dev.tenfold.renderer.internal.job;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads back the frames and tiles that a job has saved. */
public final class SavedPngs {
  private SavedPngs() {}

  /** The 8-bit codes of a PNG of this size: blue, green and red for each pixel, row after row. */
  public static byte[] read(Path file, int width, int height) {
    var bytes = new ByteArrayInputStream(AtomicFile.read(file));
    try {
      BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(bytes));
      if (image == null
          || image.getWidth() != width
          || image.getHeight() != height
          || image.getType() != BufferedImage.TYPE_3BYTE_BGR) {
        throw new IOException("not the picture that was saved");
      }
      return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    } catch (IOException e) {
      throw new SceneException(file + ": is damaged; delete it, and run this again", e);
    }
  }
}
