package dev.tenfold.exchange.internal;

import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture, kept only to find its mean colour over faces. */
public final class Texture {
  /** What lies beyond the picture's edge. */
  public enum Wrap {
    REPEAT,
    CLAMP,
    MIRROR
  }

  private static final int LONGEST_SIDE = 1024;
  private static final long MOST_PIXELS = 1L << 28;
  private static final int MOST_SAMPLES = 4096;
  private static final int FEWEST_SAMPLES = 8;

  /** After so many samples every face gets the fewest, which bounds the time for any file. */
  private static final long BUDGET = 40_000_000;

  /** The plastic number. Its powers spread samples evenly and never in step with a pattern. */
  private static final double PLASTIC = 1.324717957244746;

  private static final double[] LINEAR =
      IntStream.range(0, 256).mapToDouble(i -> Rgb.decode(i / 255.0)).toArray();

  private final int width;
  private final int height;
  private final int[] argb;
  private long spent;

  private Texture(BufferedImage image) {
    width = image.getWidth();
    height = image.getHeight();
    argb = image.getRGB(0, 0, width, height, null, 0, width);
    if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      // Java takes grey files for linear light, and would brighten them.
      Raster raster = image.getRaster();
      double most = (1L << image.getColorModel().getComponentSize(0)) - 1.0;
      for (int i = 0; i < argb.length; i++) {
        int grey = (int) Math.round(raster.getSample(i % width, i / width, 0) * 255.0 / most);
        argb[i] = (argb[i] & 0xff000000) | (grey * 0x010101);
      }
    }
  }

  /** Decodes a picture file. The message of a fault is the bare reason. */
  public static Texture of(byte[] file) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new SceneException("not a PNG, JPEG, WebP, TGA, BMP, GIF or TIFF picture");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, true, true);
        return new Texture(thinned(reader));
      } finally {
        reader.dispose();
      }
    } catch (SceneException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new SceneException("a damaged picture", e);
    }
  }

  private static BufferedImage thinned(ImageReader reader) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    if ((long) width * height > MOST_PIXELS) {
      throw new SceneException(width + "x" + height + " pixels are too many");
    }
    ImageReadParam param = reader.getDefaultReadParam();
    // Odd steps, so that a fine pattern of two colours keeps both.
    param.setSourceSubsampling((width / LONGEST_SIDE) | 1, (height / LONGEST_SIDE) | 1, 0, 0);
    return reader.read(0, param);
  }

  /**
   * The mean over a polygon, in linear light, with clear pixels counting less.
   *
   * @param uv two numbers a corner; (0, 0) is the picture's top left
   */
  public Rgb mean(double[] uv, Wrap across, Wrap down) {
    double[] sum = new double[4];
    double[] plain = new double[4];
    for (int i = 2; i + 3 < uv.length; i += 2) {
      double ax = uv[i] - uv[0];
      double ay = uv[i + 1] - uv[1];
      double bx = uv[i + 2] - uv[0];
      double by = uv[i + 3] - uv[1];
      // Signed, so that what a fan covers outside a concave polygon cancels.
      double area = ax * by - ay * bx;
      double texels = Math.abs(area) * width * height;
      int most = spent < BUDGET ? MOST_SAMPLES : FEWEST_SAMPLES;
      int samples = Math.max(FEWEST_SAMPLES, (int) Math.min(most, 32 * texels));
      spent += samples;
      for (int n = 0; n < samples; n++) {
        double s = fraction(0.5 + n / PLASTIC);
        double t = fraction(0.5 + n / (PLASTIC * PLASTIC));
        if (s + t > 1) {
          s = 1 - s;
          t = 1 - t;
        }
        int x = texel(uv[0] + s * ax + t * bx, width, across);
        int y = texel(uv[1] + s * ay + t * by, height, down);
        add(sum, argb[y * width + x], area / samples);
        add(plain, argb[y * width + x], 1);
      }
    }
    double[] best = Math.abs(sum[3]) > 1e-18 && Double.isFinite(sum[3]) ? sum : plain;
    return new Rgb(share(best, 0), share(best, 1), share(best, 2));
  }

  private static double share(double[] sum, int channel) {
    return Math.max(0, Math.min(1, sum[channel] / sum[3]));
  }

  private static void add(double[] sum, int pixel, double weight) {
    double w = weight * ((pixel >>> 24) + 1e-3);
    sum[0] += w * LINEAR[(pixel >> 16) & 255];
    sum[1] += w * LINEAR[(pixel >> 8) & 255];
    sum[2] += w * LINEAR[pixel & 255];
    sum[3] += w;
  }

  private static double fraction(double x) {
    return x - Math.floor(x);
  }

  private static int texel(double at, int size, Wrap wrap) {
    double inside =
        switch (wrap) {
          case REPEAT -> fraction(at);
          case CLAMP -> at;
          case MIRROR -> 1 - Math.abs(2 * fraction(at / 2) - 1);
        };
    return Math.max(0, Math.min(size - 1, (int) (inside * size)));
  }

  /** One colour seen through another. */
  public static Rgb tinted(Rgb a, Rgb b) {
    return new Rgb(a.r() * b.r(), a.g() * b.g(), a.b() * b.b());
  }
}
