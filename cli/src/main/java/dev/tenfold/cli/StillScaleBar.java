package dev.tenfold.cli;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.film.CameraPath;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * The scale bar of one picture. A film's keeps to powers of ten, so that it grows smoothly; this
 * one may also be 2 or 5 of them, and so is always of a handy length.
 */
final class StillScaleBar {
  private static final List<String> UNITS = List.of("pm", "nm", "µm", "mm", "m", "km");

  /** The most that the bar takes of the picture's width. */
  private static final double LONGEST = 0.25;

  private final BigDecimal metres;
  private final double shareOfWidth;

  StillScaleBar(Scene scene, Camera camera, double aspect, double metresAUnit) {
    double height = StrictMath.pow(10, CameraPath.between(scene, camera, camera).powerOfTenAt(0));
    double width = height * aspect * metresAUnit;
    if (!(width > 0 && Double.isFinite(width))) {
      throw new SceneException("the view is too large or too small for a scale bar");
    }
    BigDecimal most = new BigDecimal(LONGEST * width, new MathContext(1, RoundingMode.FLOOR));
    int digit = most.unscaledValue().intValue();
    metres = BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), most.scale());
    shareOfWidth = metres.doubleValue() / width;
  }

  String label() {
    int thousands = Math.floorDiv(-metres.scale(), 3);
    int unit = thousands + UNITS.indexOf("m");
    return unit < 0 || unit >= UNITS.size()
        ? metres.unscaledValue() + "e" + -metres.scale() + " m"
        : metres.scaleByPowerOfTen(-3 * thousands).toPlainString() + " " + UNITS.get(unit);
  }

  /** In the lower left corner, white with a dark edge. */
  void drawOn(Picture picture) {
    int em = Math.max(11, Math.min(picture.width(), picture.height()) / 36);
    BufferedImage ink = ink(picture.width(), em);
    int top = picture.height() - ink.getHeight();
    for (int y = Math.max(0, top); y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        int pixel = ink.getRGB(x, y - top);
        double cover = (pixel >>> 24) / 255.0;
        if (cover > 0) {
          double grey = (pixel & 0xff) / 255.0;
          Rgb mixed = picture.get(x, y).mix(new Rgb(grey, grey, grey), cover);
          picture.set(x, y, mixed.r(), mixed.g(), mixed.b());
        }
      }
    }
  }

  private BufferedImage ink(int width, int em) {
    try {
      Path2D shape =
          new Path2D.Double(
              new Rectangle2D.Double(em, 2 * em, shareOfWidth * width, Math.max(2, em / 6)));
      TextLayout text =
          new TextLayout(
              label(),
              new Font(Font.SANS_SERIF, Font.BOLD, em),
              new FontRenderContext(null, true, true));
      shape.append(text.getOutline(AffineTransform.getTranslateInstance(em, 1.5 * em)), false);
      BufferedImage ink = new BufferedImage(width, 3 * em, BufferedImage.TYPE_INT_ARGB);
      Graphics2D pen = ink.createGraphics();
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      pen.setStroke(new BasicStroke(em / 5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.setColor(new Color(0, 0, 0, 0.9f));
      pen.draw(shape);
      pen.setColor(Color.WHITE);
      pen.fill(shape);
      pen.dispose();
      return ink;
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new SceneException("a scale bar needs a font; install fontconfig and any font", e);
    }
  }
}
