package dev.tenfold.renderer.internal.inspect;

import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import dev.tenfold.renderer.Picture;
import dev.tenfold.renderer.Progress;
import dev.tenfold.renderer.internal.rays.Trail;
import dev.tenfold.renderer.internal.rays.UnfadedRays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a fade's error changes from each frame of a film to the next. Motion changes the truth too,
 * and so does not count; a volume that pops in or blinks does.
 *
 * @param worstFrames the few that flicker most above their floor, the worst first
 * @param change the worst one's flicker, pixel by pixel
 * @param culprits the volumes that fade in the pixels that flicker most, in the worst frames
 * @param castFrames how many frames needed the ray caster for their truth
 */
public record Flicker(
    List<Frame> frames,
    List<Frame> worstFrames,
    Difference change,
    List<Suspects.Suspect> culprits,
    int castFrames) {
  private static final int WORST_FRAMES = 5;
  private static final int WORST_PIXELS = 2000;
  private static final int RAYS = 16;
  private static final int MOST_CULPRITS = 8;

  /**
   * One frame's figures, each a root mean square in linear light. The first frame has no flicker.
   *
   * @param floor the least flicker that the truth's noise lets one tell from none
   */
  public record Frame(int number, double error, double flicker, double floor) {
    /** Whether the flicker is lost in the noise, so that the figure is only a bound. */
    public boolean isBound() {
      return floor > 0 && flicker <= floor;
    }
  }

  private record Jump(Frame frame, Difference change) {}

  /** Looks at the frames from {@code first} to {@code last}, of which there must be two. */
  public static Flicker of(
      Inspector inspector,
      TruthFinder truths,
      IntFunction<Shot> film,
      int first,
      int last,
      Progress progress) {
    if (last <= first) {
      throw new SceneException("flicker needs at least two frames");
    }
    Steps steps = new Steps(progress, last - first + 1);
    Progress quiet = Steps.until(progress::cancelled);
    List<Frame> frames = new ArrayList<>();
    List<Jump> jumps = new ArrayList<>();
    float[][] before = {};
    int castFrames = 0;
    for (int number = first; number <= last; number++) {
      Shot shot = film.apply(number);
      Picture picture = inspector.render(shot, quiet);
      Progress step = steps.next(1);
      Truth truth = truths.of(shot, number, step);
      step.done(1);
      castFrames += truth.isCast() ? 1 : 0;
      float[][] errors = {
        Difference.errors(picture, truth.first()), Difference.errors(picture, truth.second())
      };
      double error = new Difference(errors[0], errors[1], shot.width()).rms();
      if (number == first) {
        frames.add(new Frame(number, error, 0, 0));
      } else {
        Difference change =
            new Difference(minus(errors[0], before[0]), minus(errors[1], before[1]), shot.width());
        Frame frame = new Frame(number, error, change.rms(), change.floor());
        frames.add(frame);
        jumps.add(new Jump(frame, change));
        jumps.sort(Comparator.comparingDouble(jump -> jump.frame.floor - jump.frame.flicker));
        jumps.subList(Math.min(WORST_FRAMES, jumps.size()), jumps.size()).clear();
      }
      before = errors;
    }
    List<Suspects.Suspect> culprits = culprits(inspector, film, jumps, quiet);
    List<Frame> worst = jumps.stream().map(Jump::frame).toList();
    return new Flicker(List.copyOf(frames), worst, jumps.get(0).change, culprits, castFrames);
  }

  public Frame worst() {
    return worstFrames.get(0);
  }

  /** The root mean square over all frames but the first. */
  public double mean() {
    return Math.sqrt(
        frames.stream().skip(1).mapToDouble(f -> f.flicker * f.flicker).average().orElse(0));
  }

  private static float[] minus(float[] a, float[] b) {
    float[] difference = new float[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = a[i] - b[i];
    }
    return difference;
  }

  private static List<Suspects.Suspect> culprits(
      Inspector inspector, IntFunction<Shot> film, List<Jump> jumps, Progress progress) {
    Suspects suspects = new Suspects();
    double whole = 0;
    for (Jump jump : jumps) {
      float[] squares = jump.change.squares();
      int[] pixels =
          IntStream.range(0, squares.length)
              .filter(pixel -> squares[pixel] > 1e-12)
              .boxed()
              .sorted(Comparator.comparingDouble(pixel -> -squares[pixel]))
              .limit(WORST_PIXELS)
              .mapToInt(Integer::intValue)
              .toArray();
      // What appears was faded in the frame before, and what vanishes is faded in this one.
      List<List<Blame>> blames =
          Stream.<List<Blame>>generate(ArrayList::new).limit(pixels.length).toList();
      for (int number = jump.frame.number - 1; number <= jump.frame.number; number++) {
        Shot shot = film.apply(number);
        inspector.cast(
            shot,
            pixels.length,
            progress,
            (rays, i) -> blame(rays, shot, pixels[i], blames.get(i)));
      }
      for (int i = 0; i < pixels.length; i++) {
        whole += squares[pixels[i]];
        for (Blame blame : blames.get(i)) {
          double weight = squares[pixels[i]] / blames.get(i).size();
          suspects.add(blame.trail, blame.step, blame.fate, weight);
        }
      }
    }
    Volume root = film.apply(jumps.get(0).frame.number).scene().root();
    return suspects.worst(MOST_CULPRITS, root, whole);
  }

  private record Blame(Trail trail, int step, Fate fate) {}

  private static void blame(UnfadedRays rays, Shot shot, int pixel, List<Blame> blames) {
    int x = pixel % shot.width();
    int y = pixel / shot.width();
    Lattice lattice = new Lattice(RAYS, x, y, 0);
    for (int i = 0; i < RAYS; i++) {
      Trail trail = rays.trailAt(x + lattice.x(i), y + lattice.y(i));
      if (trail != null) {
        int step = Fate.decidingStep(shot.fade(), trail);
        Fate fate = Fate.at(shot.fade(), trail, step);
        if (fate != Fate.FULL) {
          blames.add(new Blame(trail, step, fate));
        }
      }
    }
  }
}
