package dev.tenfold.renderer.internal.view;

import static dev.tenfold.model.internal.geometry.Affine.unit;

import dev.tenfold.model.Camera;
import dev.tenfold.model.Lens;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import dev.tenfold.model.internal.geometry.Affine;
import java.util.List;
import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A camera and a picture's size, as maps between screen space and each volume on the way from the
 * root down to the camera's own.
 *
 * <p>In screen space (X, Y, Z), Z is the depth in front of the eye. The pixel position is (X / Z, Y
 * / Z), or (X, Y) in an {@link #orthographic} view. Depths are compared as <em>nearness</em>, 1 / Z
 * or -Z, which is linear on the screen over any plane.
 *
 * <p>The eye is carried outward from the camera's volume and never back in, so every map is as
 * precise as the coordinates of its own volume.
 */
public final class View {
  /** Ancestors more than 2 to this power times the camera's volume would overflow. */
  private static final int MOST_DOUBLINGS = 800;

  public final int width;
  public final int height;

  /** Whether the view is orthographic. */
  public final boolean orthographic;

  /** Pixels to one unit across the view; in perspective, at depth 1. */
  public final double focal;

  /** The view's axes in root coordinates. */
  public final Vector3dc right;

  public final Vector3dc up;
  public final Vector3dc forward;

  /** Root units to one unit of depth. */
  public final double depthUnit;

  /** The placements from the root to the camera's volume, and their places among siblings. */
  private final List<Placement> cameraPath;

  public final int[] cameraIndices;

  /**
   * The step of the camera's path at which drawing starts: 0, the root, unless that is too large.
   */
  public final int outermost;

  private final Volume root;
  private final double[][] toRoot;
  private final double[][] toScreen;
  private final double[][] toLocal;

  /** Where the eye looks in the picture, which for a window of a frame is not its middle. */
  private final double centreX;

  private final double centreY;
  private final double cornerStretch;

  /** The picture's column at which this view starts. */
  private int left;

  public View(Volume root, Camera camera, int width, int height) {
    this(root, camera, width, height, FrameWindow.whole(width, height), 0, 0);
  }

  /** A view of a window, with so many more columns and rows, half of them on each side. */
  View(
      Volume root,
      Camera camera,
      int width,
      int height,
      FrameWindow window,
      int moreColumns,
      int moreRows) {
    this.root = root;
    this.width = width + moreColumns;
    this.height = height + moreRows;
    double halfWidth = (window.frameWidth() + moreColumns) / 2.0;
    double halfHeight = (window.frameHeight() + moreRows) / 2.0;
    centreX = halfWidth - window.left();
    centreY = halfHeight - window.top();
    cameraPath = camera.in().placements(root);
    cameraIndices = camera.in().indices(root);
    int last = cameraPath.size();
    toRoot = new double[last + 1][];
    int[] exponents = new int[last + 1];
    toRoot[0] = Affine.identity();
    for (int i = 0; i < last; i++) {
      toRoot[i + 1] =
          Affine.mul(toRoot[i], Affine.of(cameraPath.get(i).transform()), new double[12]);
      exponents[i + 1] = exponents[i] + Affine.normalize(toRoot[i + 1]);
    }
    depthUnit = Math.scalb(1.0, exponents[last]);

    Vector3d upright = Affine.direction(toRoot[last], unit(camera.up()), new Vector3d());
    Vector3d ahead = unit(camera.target().sub(camera.eye(), new Vector3d()));
    forward = unit(Affine.direction(toRoot[last], ahead, ahead));
    right = unit(forward.cross(upright, new Vector3d()));
    up = right.cross(forward, new Vector3d());
    orthographic = camera.lens() instanceof Lens.Orthographic;
    focal = window.frameHeight() / viewHeight(camera.lens(), upright.length());
    if (!up.isFinite() || !Double.isFinite(focal) || focal == 0) {
      throw new SceneException("the camera's volume or lens is too extreme to see through");
    }
    cornerStretch = 1 + (halfWidth * halfWidth + halfHeight * halfHeight) / (focal * focal);

    toScreen = new double[last + 1][];
    toLocal = new double[last + 1][];
    Vector3dc eye = camera.eye();
    int step = last;
    place(step, eye, 0);
    while (step > 0 && Math.abs(exponents[step - 1] - exponents[last]) <= MOST_DOUBLINGS) {
      double[] m = Affine.of(cameraPath.get(--step).transform());
      eye = Affine.direction(m, eye, new Vector3d()).add(m[3], m[7], m[11]);
      place(step, eye, exponents[step] - exponents[last]);
    }
    outermost = step;
  }

  /** A strip of a view, so many columns wide, for one thread to {@link #panTo pan} across it. */
  View(View whole, int columns) {
    width = columns;
    centreX = whole.centreX;
    centreY = whole.centreY;
    cornerStretch = whole.cornerStretch;
    height = whole.height;
    orthographic = whole.orthographic;
    focal = whole.focal;
    right = whole.right;
    up = whole.up;
    forward = whole.forward;
    depthUnit = whole.depthUnit;
    cameraPath = whole.cameraPath;
    cameraIndices = whole.cameraIndices;
    outermost = whole.outermost;
    root = whole.root;
    toRoot = whole.toRoot;
    toScreen = whole.toScreen;
    toLocal = whole.toLocal;
  }

  /** Makes a column of the whole picture the first of this strip. */
  void panTo(int column) {
    left = column;
  }

  /** The x of the point that the eye looks at. */
  public double centreX() {
    return centreX - left;
  }

  public double centreY() {
    return centreY;
  }

  /** How much larger a thing looks in the frame's corner than in its middle, as far away. */
  double cornerStretch() {
    return cornerStretch;
  }

  /** The y at which the root's level planes vanish; anything, if they do not. */
  public double horizon() {
    return centreY + focal * forward.y() / up.y();
  }

  private static double viewHeight(Lens lens, double unit) {
    return lens instanceof Lens.Perspective perspective
        ? 2 * StrictMath.tan(Math.toRadians(perspective.fov()) / 2)
        : ((Lens.Orthographic) lens).height() * unit;
  }

  /** Makes the two maps of one step of the camera's path, in whose coordinates the eye is given. */
  private void place(int step, Vector3dc eye, int exponent) {
    double slant = orthographic ? 0 : 1;
    double[] project = new double[12];
    double[] unproject = new double[12];
    for (int k = 0; k < 3; k++) {
      double r = right.get(k);
      double u = up.get(k);
      double f = forward.get(k);
      project[k] = Math.scalb(focal * r + slant * centreX * f, exponent);
      project[4 + k] = Math.scalb(-focal * u + slant * centreY * f, exponent);
      project[8 + k] = Math.scalb(f, exponent);
      unproject[4 * k] = Math.scalb(r / focal, -exponent);
      unproject[4 * k + 1] = Math.scalb(-u / focal, -exponent);
      unproject[4 * k + 2] = Math.scalb(f + slant * (centreY * u - centreX * r) / focal, -exponent);
    }
    double[] there = Affine.mul(project, toRoot[step], new double[12]);
    double[] back = Affine.mul(Affine.invert(toRoot[step]), unproject, new double[12]);
    double[] eyeOnScreen = {orthographic ? centreX : 0, orthographic ? centreY : 0, 0};
    for (int k = 0; k < 3; k++) {
      there[4 * k + 3] = eyeOnScreen[k] - Affine.direction(there, k, eye.x(), eye.y(), eye.z());
      back[4 * k + 3] = eye.get(k) - Affine.direction(back, k, eyeOnScreen[0], eyeOnScreen[1], 0);
    }
    toScreen[step] = there;
    toLocal[step] = back;
  }

  public Volume outermostVolume() {
    return outermost == 0 ? root : cameraPath.get(outermost - 1).volume();
  }

  /** The paint that the outermost volume inherits. */
  public Rgb outermostPaint() {
    Rgb paint = Rgb.GREY;
    for (Placement step : cameraPath.subList(0, outermost)) {
      paint = Objects.requireNonNullElse(step.paint(), paint);
    }
    return paint;
  }

  /** From the volume that is {@code step} steps down the camera's path, to screen space. */
  public double[] toScreen(int step) {
    double[] m = toScreen[step].clone();
    for (int k = 0; k < 4; k++) {
      m[k] -= left * (!orthographic ? m[8 + k] : k == 3 ? 1 : 0);
    }
    return m;
  }

  public double[] toLocal(int step) {
    double[] m = toLocal[step].clone();
    for (int k = 0; k < 3; k++) {
      m[4 * k + (orthographic ? 3 : 2)] += left * m[4 * k];
    }
    return m;
  }

  /** How a step of the camera's path is turned and stretched in the root, up to scale. */
  public double[] toRoot(int step) {
    return toRoot[step];
  }

  /**
   * Whether the child at {@code index} of the camera's path's volume at {@code step} is on it too.
   */
  public boolean leadsToCamera(int step, int index) {
    return step < cameraIndices.length && cameraIndices[step] == index;
  }

  /**
   * Solves aX + bY + cZ + d = 0 for nearness, and writes its factors of x and y, and its constant.
   */
  public void solveForNearness(double a, double b, double c, double d, double[] dest) {
    double scale = 1 / (orthographic ? c : -d);
    dest[0] = a * scale;
    dest[1] = b * scale;
    dest[2] = (orthographic ? d : c) * scale;
  }

  /**
   * The same for a plane that is given by a point and a normal in a volume's coordinates, and moved
   * back.
   */
  public void planeThrough(
      double[] toVolume, double[] point, double[] normal, double inset, double[] dest) {
    double[] m = toVolume;
    double x = normal[0];
    double y = normal[1];
    double z = normal[2];
    solveForNearness(
        x * m[0] + y * m[4] + z * m[8],
        x * m[1] + y * m[5] + z * m[9],
        x * m[2] + y * m[6] + z * m[10],
        x * (m[3] - point[0]) + y * (m[7] - point[1]) + z * (m[11] - point[2]) + inset,
        dest);
  }

  /** The depth Z at a nearness. */
  public double depthAt(double nearness) {
    return orthographic ? -nearness : 1 / nearness;
  }
}
