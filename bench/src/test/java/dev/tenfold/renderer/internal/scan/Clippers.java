package dev.tenfold.renderer.internal.scan;

import static dev.tenfold.renderer.internal.raster.PolygonStack.BORDER;

import dev.tenfold.model.internal.geometry.HalfSpace;
import dev.tenfold.renderer.internal.raster.PolygonStack;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The renderer's own clippers against the geometry kit's. One call cuts a pixel's square by each of
 * so many lines that no processor learns their branches. A split keeps both parts.
 */
@State(Scope.Thread)
public class Clippers {
  private static final int LINES = 1 << 14;

  private final double[] lines = new double[3 * LINES];
  private final HalfSpace[] halves = new HalfSpace[2 * LINES];
  private final PolygonStack stack = new PolygonStack();
  private final BspClipper clipper = new BspClipper(stack);
  private final int end = stack.rectangle(0, 0, 1, 1, BORDER, 0);
  private final List<Vector3dc> onPlane = new ArrayList<>();
  private final List<Vector3dc> square =
      List.of(new Vector3d(), new Vector3d(1, 0, 0), new Vector3d(1, 1, 0), new Vector3d(0, 1, 0));

  public Clippers() {
    Random random = new Random(1);
    for (int i = 0; i < LINES; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      double c = -a * random.nextDouble() - b * random.nextDouble();
      System.arraycopy(new double[] {a, b, c}, 0, lines, 3 * i, 3);
      halves[i] = new HalfSpace(new Vector3d(a, b, 0), c, 0);
      halves[LINES + i] = new HalfSpace(new Vector3d(-a, -b, 0), -c, 0);
    }
  }

  @Benchmark
  public void clipByKit(Blackhole sink) {
    for (int i = 0; i < LINES; i++) {
      onPlane.clear();
      sink.consume(halves[i].clip(square, onPlane));
    }
  }

  @Benchmark
  public void clipByStack(Blackhole sink) {
    for (int i = 0; i < lines.length; i += 3) {
      sink.consume(stack.clip(0, end, lines[i], lines[i + 1], lines[i + 2], BORDER));
    }
  }

  @Benchmark
  public void splitByKit(Blackhole sink) {
    for (int i = 0; i < LINES; i++) {
      onPlane.clear();
      sink.consume(halves[i].clip(square, onPlane));
      sink.consume(halves[LINES + i].clip(square, onPlane));
    }
  }

  @Benchmark
  public void splitByStack(Blackhole sink) {
    for (int i = 0; i < lines.length; i += 3) {
      sink.consume(stack.sides(0, end, lines[i], lines[i + 1], lines[i + 2], 0));
      int between = stack.clip(0, end, -lines[i], -lines[i + 1], -lines[i + 2], BORDER);
      sink.consume(stack.clip(0, end, lines[i], lines[i + 1], lines[i + 2], BORDER, between));
    }
  }

  @Benchmark
  public void splitByBspClipper(Blackhole sink) {
    for (int i = 0; i < lines.length; i += 3) {
      sink.consume(clipper.sides(0, end, lines[i], lines[i + 1], lines[i + 2]));
      sink.consume(clipper.split(0, end, lines[i], lines[i + 1], lines[i + 2]));
    }
  }
}
