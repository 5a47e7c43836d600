package dev.tenfold.exchange.internal.obj;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.exchange.internal.faces.ExportModel;
import dev.tenfold.exchange.internal.faces.ExportNode;
import dev.tenfold.exchange.internal.faces.ExportPart;
import dev.tenfold.exchange.internal.faces.ExportPart.FlatPart;
import dev.tenfold.exchange.internal.faces.ExportPart.SurfacePart;
import dev.tenfold.exchange.internal.faces.SurfaceTransform;
import dev.tenfold.exchange.internal.io.DeepStack;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.mesh.ColoredPoints;
import dev.tenfold.exchange.internal.mesh.LoosePoints;
import dev.tenfold.exchange.internal.mesh.Matrices;
import dev.tenfold.exchange.internal.mesh.PointIndex;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.TriangleMesh;
import dev.tenfold.model.file.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Writes OBJ, one object for each top node, and its MTL and images beside it. */
final class ObjWriter {
  /** Programs choke on more materials than this, so more colours go on the points. */
  private static final int MOST_MATERIALS = 4096;

  private final ExportModel model;
  private final Omissions omissions;
  private final MtlWriter materials;
  private final IdentityHashMap<Mesh, ColoredPoints> colored = new IdentityHashMap<>();
  private final StringBuilder line = new StringBuilder();
  private final Set<Rgb> colors = new HashSet<>();
  private final boolean onPoints;
  private boolean textured;
  private boolean hasGlass;
  private String material = MtlLibraries.NONE;
  private boolean smooth;
  private long pointsWritten;
  private long uvsWritten;
  private long normalsWritten;

  private ObjWriter(ExportModel model, Omissions omissions) {
    this.model = model;
    this.omissions = omissions;
    materials = new MtlWriter(omissions);
    Set<ExportPart> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (ExportNode node : model.nodes()) {
      node.forEachPart(
          (part, map) -> {
            if (seen.add(part)) {
              survey(part);
            }
          });
    }
    onPoints = colors.size() > MOST_MATERIALS;
  }

  private void survey(ExportPart part) {
    if (part instanceof SurfacePart surface) {
      survey(surface.color(), surface.closed());
      textured |= surface.mesh().texture() != null;
      if (surface.mesh().isOneSided() && !surface.closed()) {
        omissions.add("the hiding of one-sided meshes' backs");
      }
    } else if (part instanceof FlatPart flat) {
      for (int i = 0; i < flat.faces().faceCount(); i++) {
        Rgb color = flat.faces().faceColor(i);
        if (color != null) {
          survey(color, flat.closed());
        }
      }
    }
  }

  private void survey(Rgb color, boolean closed) {
    if (colors.size() <= MOST_MATERIALS) {
      colors.add(color);
    }
    hasGlass |= !color.isOpaque();
    if (closed && !color.isOpaque()) {
      omissions.add("the hiding of the backs of glass");
    }
  }

  private boolean hasMaterials() {
    return textured || hasGlass || (!onPoints && !colors.isEmpty());
  }

  static void write(ExportModel model, Path file, Omissions omissions) {
    ObjWriter writer = new ObjWriter(model, omissions);
    String fileName = String.valueOf(file.getFileName());
    String stem = fileName.substring(0, fileName.lastIndexOf('.'));
    String library = libraryName(stem);
    // The MTL is replaced only once the long write has gone well.
    AtomicFile.write(
        file,
        out -> {
          writer.writeObjects(out, library);
          if (writer.hasMaterials()) {
            writer.materials.write(file.resolveSibling(library), new ImageFiles(file, stem));
          }
        });
  }

  /** A name that had to change gets a mark, so that "a b.obj" spares the MTL of "a_b.obj". */
  private static String libraryName(String stem) {
    String word = oneWord(stem);
    String mark =
        word.equals(stem) ? "" : "_" + HexFormat.of().toHexDigits((short) stem.hashCode());
    return word + mark + ".mtl";
  }

  /** Spaces would split a name, # would end it, and a backslash would join the next line. */
  private static String oneWord(String name) {
    return SafeNames.plain(name).replaceAll("[\\p{Z}#\"\\\\]", "_");
  }

  private void writeObjects(OutputStream stream, String library) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
    String setting = model.setting(model.cameras());
    if (setting != null) {
      out.write(ObjReader.SETTING + oneLine(setting) + "\n");
    }
    if (hasMaterials()) {
      out.write("mtllib " + library + "\n");
    }
    SafeNames names = new SafeNames("_");
    for (ExportNode node : model.nodes()) {
      String name = Objects.requireNonNullElse(SafeNames.step(node.name()), "object");
      out.write("o " + names.take(oneWord(name)) + "\n");
      try {
        node.forEachPart((part, map) -> writePart(out, part, map));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
    out.flush();
  }

  /** In ASCII, since readers disagree on which other characters end a line. */
  private static String oneLine(String json) {
    StringBuilder line = new StringBuilder();
    for (char c : json.replaceAll("\\s*[\r\n]\\s*", "").toCharArray()) {
      line.append(
          c < 127 ? String.valueOf(c) : "\\u" + Integer.toHexString(0x10000 | c).substring(1));
    }
    return line.toString();
  }

  private void writePart(Writer out, ExportPart part, Matrix4x3dc map) {
    DeepStack.stopIfCancelled();
    if (part instanceof SurfacePart surface) {
      writeSurface(out, SurfaceTransform.apply(surface.mesh(), map), surface.color());
    } else if (part instanceof FlatPart flat) {
      writePolygons(out, flat.faces(), map);
    }
  }

  private void writeSurface(Writer out, TriangleMesh mesh, Rgb color) {
    // Most programs show a point's colour in place of the material's, so it holds both.
    boolean painted = onPoints || mesh.hasColors();
    boolean mapped = mesh.hasUvs() || mesh.texture() != null;
    long firstPoint = pointsWritten + 1;
    int[] places = writePlaces(out, mesh, painted ? color : null);
    for (int p = 0; mapped && p < mesh.pointCount(); p++) {
      line.append("vt");
      numbers(line, mesh.hasUvs() ? mesh.uv(p, 0) : 0, 1 - (mesh.hasUvs() ? mesh.uv(p, 1) : 0));
      endLine(out);
    }
    for (int p = 0; mesh.hasNormals() && p < mesh.pointCount(); p++) {
      line.append("vn");
      for (int k = 0; k < 3; k++) {
        line.append(' ').append(mesh.normal(p, k));
      }
      endLine(out);
    }
    boolean plain = onPoints && mesh.texture() == null && color.isOpaque();
    String name =
        plain
            ? MtlLibraries.NONE
            : materials.name(
                painted ? Rgb.WHITE.withOpacity(color.opacity()) : color, mesh.texture());
    use(out, name, mesh.hasNormals());
    for (int t = 0; t < mesh.triangleCount(); t++) {
      line.append('f');
      for (int c = 0; c < 3; c++) {
        int p = mesh.point(t, c);
        line.append(' ').append(firstPoint + places[p]);
        if (mapped) {
          line.append('/').append(uvsWritten + 1 + p);
        }
        if (mesh.hasNormals()) {
          line.append(mapped ? "/" : "//").append(normalsWritten + 1 + p);
        }
      }
      endLine(out);
    }
    uvsWritten += mapped ? mesh.pointCount() : 0;
    normalsWritten += mesh.hasNormals() ? mesh.pointCount() : 0;
  }

  /** Returns each point's line, from 0. The sides of a crease share one, so a solid is closed. */
  private int[] writePlaces(Writer out, TriangleMesh mesh, @Nullable Rgb color) {
    int[] places = new int[mesh.pointCount()];
    PointIndex index = new PointIndex();
    int count = 0;
    for (int p = 0; p < places.length; p++) {
      Vector3d at =
          new Vector3d(mesh.coordinate(p, 0), mesh.coordinate(p, 1), mesh.coordinate(p, 2));
      places[p] = mesh.hasColors() ? p : index.of(at.x, at.y, at.z);
      if (places[p] == count) {
        count++;
        writePoint(out, at, color == null || !mesh.hasColors() ? color : tinted(color, mesh, p));
      }
    }
    return places;
  }

  private static Rgb tinted(Rgb color, TriangleMesh mesh, int p) {
    return new Rgb(
        color.r() * mesh.color(p, 0), color.g() * mesh.color(p, 1), color.b() * mesh.color(p, 2));
  }

  private void writePoint(Writer out, Vector3d at, @Nullable Rgb color) {
    line.append('v');
    numbers(line, at.x, at.y, at.z);
    if (color != null) {
      for (double channel : new double[] {color.r(), color.g(), color.b()}) {
        numbers(line, Math.rint(Rgb.encode(channel) * 1e5) / 1e5);
        if (channel > 1) {
          omissions.add("brightness above white");
        }
      }
    }
    endLine(out);
    pointsWritten++;
  }

  private void use(Writer out, String material, boolean smooth) {
    if (!material.equals(this.material)) {
      this.material = material;
      line.append("usemtl ").append(material);
      endLine(out);
    }
    if (smooth != this.smooth) {
      this.smooth = smooth;
      line.append(smooth ? "s 1" : "s off");
      endLine(out);
    }
  }

  private void writePolygons(Writer out, Mesh plain, Matrix4x3dc map) {
    ColoredPoints points =
        onPoints
            ? colored.computeIfAbsent(plain, ColoredPoints::of)
            : new ColoredPoints(plain, List.of());
    Mesh mesh = points.mesh();
    long first = pointsWritten + 1;
    Vector3d p = new Vector3d();
    for (int i = 0; i < mesh.pointCount(); i++) {
      writePoint(
          out, map.transformPosition(mesh.point(i, p)), onPoints ? points.colors().get(i) : null);
    }
    boolean mirrored = Matrices.mirrors(map);
    for (int i = 0; i < mesh.faceCount(); i++) {
      Rgb color = mesh.faceColor(i);
      if (onPoints && color != null) {
        color = color.isOpaque() ? null : Rgb.WHITE.withOpacity(color.opacity());
      }
      use(out, color == null ? MtlLibraries.NONE : materials.name(color, null), false);
      element(out, 'f', first, mesh.face(i), mirrored);
    }
    for (int i = 0; i < mesh.lineCount(); i++) {
      element(out, 'l', first, mesh.line(i), false);
    }
    for (int point : LoosePoints.of(mesh)) {
      element(out, 'p', first, new int[] {point}, false);
    }
  }

  private void element(Writer out, char kind, long first, int[] points, boolean reversed) {
    line.append(kind);
    for (int i = 0; i < points.length; i++) {
      line.append(' ').append(first + points[reversed ? points.length - 1 - i : i]);
    }
    endLine(out);
  }

  /** With every digit, since flush faces must stay flush. */
  static void numbers(StringBuilder line, double... values) {
    for (double value : values) {
      line.append(' ');
      if (value == (int) value) {
        line.append((int) value);
      } else {
        line.append(value);
      }
    }
  }

  private void endLine(Writer out) {
    try {
      out.append(line.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    line.setLength(0);
  }
}
