package dev.tenfold.exchange.internal.obj;

import dev.tenfold.exchange.internal.Doubles;
import dev.tenfold.exchange.internal.Lines;
import dev.tenfold.exchange.internal.Model;
import dev.tenfold.exchange.internal.Names;
import dev.tenfold.exchange.internal.Neighbours;
import dev.tenfold.exchange.internal.Node;
import dev.tenfold.exchange.internal.Omissions;
import dev.tenfold.exchange.internal.Part;
import dev.tenfold.exchange.internal.obj.Materials.Material;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads OBJ. Objects become nodes, and the groups in an object become its children. */
public final class ObjReader {
  /** Starts the comment that carries a {@link Model#setting}. */
  static final String SETTING = "# tenfold ";

  private static final Set<String> CURVED = Set.of("curv", "curv2", "surf");
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          ("vn vp s mg usemap maplib lod bevel c_interp d_interp shadow_obj trace_obj ctech stech"
                  + " cstype deg bmat step parm trim hole scrv sp end con")
              .split(" "));

  /** A face ('f'), a chain of lines ('l') or some points ('p'). */
  private static final class Element {
    final char kind;
    final int[] points;
    final int @Nullable [] uvs;
    final @Nullable String material;

    Element(char kind, int[] points, int @Nullable [] uvs, @Nullable String material) {
      this.kind = kind;
      this.points = points;
      this.uvs = uvs;
      this.material = material;
    }
  }

  private final Doubles positions = new Doubles();
  private final Doubles uvs = new Doubles();
  private final Doubles colors = new Doubles();
  private final BitSet colored = new BitSet();
  private final Map<String, Map<String, List<Element>>> objects = new LinkedHashMap<>();
  private final Materials materials;
  private final Omissions omissions;
  private String object = "";
  private String group = "";
  private @Nullable String material;
  private @Nullable String setting;
  private double brightest;

  /** Each point's number in the mesh being built. */
  private int[] renumbered = new int[0];

  private ObjReader(Neighbours neighbours, Omissions omissions) {
    this.omissions = omissions;
    materials = new Materials(neighbours, omissions);
  }

  public static Model read(byte[] file, Neighbours neighbours, Omissions omissions) {
    ObjReader reader = new ObjReader(neighbours, omissions);
    Lines.read(file, reader::readLine);
    Model model = Model.of(reader.nodes());
    return reader.setting == null ? model : model.withSetting(reader.setting, omissions);
  }

  private void readLine(Lines line) {
    String keyword = line.keyword();
    switch (keyword) {
      case "" -> {
        String comment = line.rest();
        if (comment.startsWith(SETTING + "{")) {
          setting = comment.substring(SETTING.length());
        }
      }
      case "v" -> readPoint(line);
      case "vt" -> {
        uvs.add(line.number());
        uvs.add(line.hasWord() ? line.number() : 0);
      }
      case "f", "fo", "l", "p" -> readElement(keyword.charAt(0), line);
      case "o" -> {
        object = line.rest();
        group = "";
      }
      case "g" -> group = line.rest();
      case "usemtl" -> material = line.rest();
      case "mtllib" -> materials.load(line.rest());
      default -> {
        if (CURVED.contains(keyword)) {
          omissions.add("free-form curves and surfaces");
        } else if (!WITHOUT_EFFECT.contains(keyword)) {
          omissions.add("statements " + Names.quoted(keyword));
        }
      }
    }
  }

  private void readPoint(Lines line) {
    for (int k = 0; k < 3; k++) {
      positions.add(line.number());
    }
    double[] more = new double[3];
    int count = 0;
    while (count < 3 && line.hasWord()) {
      more[count++] = Math.max(0, line.number());
    }
    if (count == 3) {
      colored.set(positions.size() / 3 - 1);
      while (colors.size() < positions.size() - 3) {
        colors.add(0);
      }
      for (double channel : more) {
        colors.add(channel);
        brightest = Math.max(brightest, channel);
      }
    }
  }

  private void readElement(char kind, Lines line) {
    int[] points = new int[4];
    int[] texture = new int[4];
    boolean textured = true;
    int count = 0;
    for (; line.hasWord(); count++) {
      if (count == points.length) {
        points = Arrays.copyOf(points, 2 * count);
        texture = Arrays.copyOf(texture, 2 * count);
      }
      String word = line.word();
      int slash = endOfIndex(word, 0);
      points[count] = index(word, 0, slash, positions.size() / 3);
      if (points[count] < 0) {
        throw new SceneException(
            "there is no point %s; %s come before this line"
                .formatted(word.substring(0, slash), positions.size() / 3));
      }
      int second = endOfIndex(word, slash + 1);
      texture[count] = second > slash + 1 ? index(word, slash + 1, second, uvs.size() / 2) : -1;
      textured &= texture[count] >= 0;
    }
    if (kind == 'f' && count < 3) {
      omissions.add("faces of fewer than 3 points");
      return;
    }
    int[] mapped = textured ? Arrays.copyOf(texture, count) : null;
    objects
        .computeIfAbsent(object, name -> new LinkedHashMap<>())
        .computeIfAbsent(group, name -> new ArrayList<>())
        .add(new Element(kind, Arrays.copyOf(points, count), mapped, material));
  }

  private static int endOfIndex(String word, int from) {
    int slash = word.indexOf('/', from);
    return slash < 0 ? word.length() : slash;
  }

  /** An index from 1, or back from the last, as one from 0; negative if there is no such entry. */
  private static int index(String word, int from, int to, int count) {
    try {
      int index = Integer.parseInt(word, from, to, 10);
      return index > count ? -1 : index < 0 ? count + index : index - 1;
    } catch (NumberFormatException e) {
      throw new SceneException(Names.quoted(word) + " is not the number of a point", e);
    }
  }

  private List<Node> nodes() {
    renumbered = new int[positions.size() / 3];
    if (objects.isEmpty()) {
      int[] cloud = IntStream.range(0, renumbered.length).toArray();
      return List.of(Node.of(null, mesh(List.of(new Element('p', cloud, null, null)))));
    }
    List<Node> nodes = new ArrayList<>();
    objects.forEach(
        (name, groups) -> {
          List<Node> inside = new ArrayList<>();
          groups.forEach((key, elements) -> inside.add(Node.of(Names.step(key), mesh(elements))));
          Part only = inside.size() == 1 ? inside.get(0).part() : null;
          if (name.isEmpty()) {
            nodes.addAll(inside);
          } else {
            nodes.add(only == null ? Node.of(name, inside) : Node.of(name, only.mesh()));
          }
        });
    return nodes;
  }

  private Mesh mesh(List<Element> elements) {
    Mesh.Builder mesh = Mesh.builder();
    // In the file's order, so that a mesh that is written and read again is the same mesh.
    int[] used = elements.stream().flatMapToInt(e -> Arrays.stream(e.points)).sorted().toArray();
    for (int i = 0; i < used.length; i++) {
      if (i == 0 || used[i] != used[i - 1]) {
        int at = 3 * used[i];
        renumbered[used[i]] =
            mesh.point(positions.get(at), positions.get(at + 1), positions.get(at + 2));
      }
    }
    for (Element element : elements) {
      int[] points = element.points.clone();
      Arrays.setAll(points, i -> renumbered[points[i]]);
      if (element.kind == 'f') {
        mesh.face(color(element), points);
      }
      for (int i = 1; element.kind == 'l' && i < points.length; i++) {
        mesh.line(points[i - 1], points[i]);
      }
    }
    return mesh.build();
  }

  /** A picture comes first, then the colours of the corners, then the material's own. */
  private @Nullable Rgb color(Element face) {
    Material used = face.material == null ? null : materials.named(face.material);
    int[] points = face.points;
    boolean pictured = used != null && used.hasPicture();
    if (!pictured && colored.get(points[0]) && Arrays.stream(points).allMatch(colored::get)) {
      double[] sum = new double[3];
      for (int i = 0; i < 3 * points.length; i++) {
        double value = colors.get(3 * points[i / 3] + i % 3) / (brightest > 2 ? 255 : 1);
        sum[i % 3] += Rgb.decode(Math.min(1, value)) / points.length;
      }
      return new Rgb(sum[0], sum[1], sum[2]);
    }
    int[] indices = face.uvs;
    double[] uv = null;
    if (pictured && indices != null) {
      uv = new double[2 * indices.length];
      Arrays.setAll(uv, i -> uvs.get(2 * indices[i / 2] + i % 2));
    }
    return used == null ? null : used.color(uv);
  }
}
