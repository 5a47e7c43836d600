package dev.tenfold.exchange.internal.obj;

import dev.tenfold.exchange.internal.Lines;
import dev.tenfold.exchange.internal.Names;
import dev.tenfold.exchange.internal.Neighbours;
import dev.tenfold.exchange.internal.Omissions;
import dev.tenfold.exchange.internal.Texture;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.file.AtomicFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The materials of an OBJ file, from its MTL files. Nothing wrong in those stops an import. */
final class Materials {
  /** What Blender calls the lack of a material. */
  static final String NONE = "(null)";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The diffuse colour and picture, which are all that a flat shade can use. */
  final class Material {
    private final Neighbours beside;
    private @Nullable Rgb diffuse;
    private @Nullable String picture;
    private @Nullable Texture texture;
    private final double[] scale = {1, 1, 1};
    private final double[] offset = {0, 0, 0};
    private Texture.Wrap wrap = Texture.Wrap.REPEAT;

    private Material(Neighbours beside) {
      this.beside = beside;
    }

    /** The colour of a face with these texture coordinates, which are used up. */
    @Nullable Rgb color(double @Nullable [] uv) {
      if (picture != null) {
        texture = texture(beside, picture);
        picture = null;
      }
      if (texture == null) {
        return diffuse;
      }
      double[] at = uv == null ? new double[] {0, 0, 1, 0, 1, 1, 0, 1} : uv;
      for (int i = 0; i < at.length; i += 2) {
        at[i] = at[i] * scale[0] + offset[0];
        at[i + 1] = 1 - (at[i + 1] * scale[1] + offset[1]);
      }
      Rgb mean = texture.mean(at, wrap, wrap);
      // Programs that let the picture replace the colour often write black for it.
      return diffuse == null || diffuse.equals(Rgb.BLACK) ? mean : Texture.tinted(mean, diffuse);
    }

    boolean hasPicture() {
      return picture != null || texture != null;
    }
  }

  private final Map<String, Material> byName = new HashMap<>();
  private final Map<String, Material> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Path, Optional<Texture>> textures = new HashMap<>();
  private final Set<Path> libraries = new HashSet<>();
  private final Neighbours neighbours;
  private final Omissions omissions;
  private @Nullable Material current;
  private boolean lacksLibrary;

  Materials(Neighbours neighbours, Omissions omissions) {
    this.neighbours = neighbours;
    this.omissions = omissions;
  }

  /** Reads what follows {@code mtllib}: one name that may hold spaces, or several names. */
  void load(String names) {
    List<String> several = List.of(names.split("(?i)(?<=\\.mtl\"?)\\s+"));
    for (String name : several) {
      try {
        Path file = neighbours.find(unquoted(name));
        if (libraries.add(file)) {
          current = null;
          Neighbours beside = new Neighbours(file);
          Lines.read(AtomicFile.read(file), line -> readLine(line, beside));
        }
      } catch (SceneException e) {
        lacksLibrary = true;
        omissions.add("the materials of " + Names.quoted(name) + " (" + e.getMessage() + ")");
      }
    }
  }

  private static String unquoted(String name) {
    boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    return quoted ? name.substring(1, name.length() - 1) : name;
  }

  @Nullable Material named(String name) {
    Material found = byName.getOrDefault(name, inAnyCase.get(name));
    if (found == null && !lacksLibrary && !name.isEmpty() && !name.equals(NONE)) {
      omissions.add("the material " + Names.quoted(name) + " (not defined)");
    }
    return found;
  }

  private void readLine(Lines line, Neighbours beside) {
    String keyword = line.keyword();
    if (keyword.equals("newmtl")) {
      String name = line.rest();
      current = new Material(beside);
      byName.put(name, current);
      inAnyCase.put(name, current);
    } else if (current != null) {
      readProperty(keyword, line, current);
    }
  }

  private void readProperty(String keyword, Lines line, Material material) {
    switch (keyword) {
      case "kd" -> {
        double r = Math.max(0, line.number());
        material.diffuse =
            line.hasWord()
                ? new Rgb(r, Math.max(0, line.number()), Math.max(0, line.number()))
                : new Rgb(r, r, r);
      }
      case "map_kd" -> readMap(line.rest(), material);
      case "d", "tr" -> {
        String value = line.word();
        if (NUMBER.matcher(value).matches() && Double.parseDouble(value) % 1 != 0) {
          omissions.add("transparency");
        }
      }
      case "map_d" -> omissions.add("transparency");
      case "bump", "map_bump", "norm", "disp" -> omissions.add("bump maps");
      default -> {}
    }
  }

  private static void readMap(String text, Material material) {
    Deque<String> words = new ArrayDeque<>(Arrays.asList(text.split("[ \t]", -1)));
    while (words.size() > 2 && (words.element().startsWith("-") || words.element().isEmpty())) {
      String option = words.remove();
      switch (option) {
        case "" -> {}
        case "-s" -> readNumbers(words, material.scale);
        case "-o" -> readNumbers(words, material.offset);
        case "-t", "-mm" -> readNumbers(words, new double[3]);
        default -> {
          if (words.remove().equals("on") && option.equals("-clamp")) {
            material.wrap = Texture.Wrap.CLAMP;
          }
        }
      }
    }
    material.picture = unquoted(String.join(" ", words).strip());
  }

  private static void readNumbers(Deque<String> words, double[] into) {
    int count = 0;
    while (count < into.length && words.size() > 1) {
      if (NUMBER.matcher(words.element()).matches()) {
        into[count++] = Double.parseDouble(words.element());
      } else if (!words.element().isEmpty()) {
        return;
      }
      words.remove();
    }
  }

  private @Nullable Texture texture(Neighbours beside, String name) {
    try {
      Path file = findPicture(beside, name);
      if (textures.putIfAbsent(file, Optional.empty()) == null) {
        textures.put(file, Optional.of(Texture.of(AtomicFile.read(file))));
      }
      return textures.getOrDefault(file, Optional.empty()).orElse(null);
    } catch (SceneException e) {
      omissions.add("the texture " + Names.quoted(name) + " (" + e.getMessage() + ")");
      return null;
    }
  }

  /** Programs differ on whether a picture's path starts at the MTL file or at the OBJ file. */
  private Path findPicture(Neighbours beside, String name) {
    try {
      return beside.find(name);
    } catch (SceneException e) {
      return neighbours.find(name);
    }
  }
}
