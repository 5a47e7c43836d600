package dev.tenfold.exchange.internal.vox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tenfold.exchange.internal.io.LineScanner;
import dev.tenfold.exchange.internal.io.Omissions;
import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.material.Material;
import dev.tenfold.model.Rgb;
import dev.tenfold.model.SceneException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.jspecify.annotations.Nullable;

/** The chunks of a VOX file, in the file's own coordinates. */
final class VoxFile {
  /** Four bytes a voxel: x, y, z and its place in the palette. */
  record VoxelGrid(Vector3ic size, ByteBuffer voxels) {}

  sealed interface GraphNode {}

  record TransformNode(
      @Nullable String name, boolean hidden, int layer, Matrix4x3dc matrix, int child)
      implements GraphNode {}

  record GroupNode(List<Integer> children) implements GraphNode {}

  record ShapeNode(int grid) implements GraphNode {}

  final List<VoxelGrid> grids = new ArrayList<>();
  final Map<Integer, GraphNode> nodes = new HashMap<>();
  final Set<Integer> hiddenLayers = new HashSet<>();

  /** As 0xrrggbb. */
  private final int[] palette = defaultPalette();

  private final double[] transmissions = new double[palette.length];
  private final Omissions omissions;
  private @Nullable Vector3ic size;

  VoxFile(byte[] file, Omissions omissions) {
    this.omissions = omissions;
    if (file.length < 20 || !new String(file, 0, 4, ISO_8859_1).equals("VOX ")) {
      throw new SceneException("not a MagicaVoxel file: it does not start with \"VOX \"");
    }
    ByteBuffer rest = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(8);
    while (rest.hasRemaining()) {
      int start = rest.position();
      String id = new String(file, start, Math.min(4, rest.remaining()), ISO_8859_1);
      try {
        rest.getInt();
        int length = rest.getInt();
        int below = rest.getInt();
        ByteBuffer content = take(rest, length);
        if (id.equals("MAIN") && below != 0) {
          rest.limit(rest.position() + take(rest.duplicate(), below).remaining());
        }
        readChunk(id, content);
      } catch (BufferUnderflowException e) {
        throw new SceneException(place(id, start) + " is cut short", e);
      } catch (SceneException e) {
        throw e.at(place(id, start));
      }
    }
  }

  private static String place(String id, int start) {
    return "chunk " + SafeNames.quoted(id) + " at byte " + start;
  }

  private static ByteBuffer take(ByteBuffer from, long length) {
    if (length < 0 || length > from.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer taken = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    from.position(from.position() + (int) length);
    return taken;
  }

  private void readChunk(String id, ByteBuffer in) {
    switch (id) {
      case "SIZE" -> size = new Vector3i(in.getInt(), in.getInt(), in.getInt());
      case "XYZI" -> {
        if (size == null) {
          throw new SceneException("no SIZE comes before it");
        }
        grids.add(new VoxelGrid(size, take(in, 4L * in.getInt())));
      }
      case "RGBA" -> {
        for (int i = 1; i < palette.length; i++) {
          palette[i] = Integer.reverseBytes(in.getInt()) >>> 8;
        }
      }
      case "nTRN" -> nodes.put(in.getInt(), readTransform(in));
      case "nGRP" -> {
        int node = in.getInt();
        dictionary(in);
        List<Integer> children = new ArrayList<>();
        for (int i = in.getInt(); i > 0; i--) {
          children.add(in.getInt());
        }
        nodes.put(node, new GroupNode(children));
      }
      case "nSHP" -> {
        int node = in.getInt();
        dictionary(in);
        nodes.put(node, frames(in) > 0 ? new ShapeNode(in.getInt()) : new GroupNode(List.of()));
      }
      case "LAYR" -> {
        int layer = in.getInt();
        if (isHidden(dictionary(in))) {
          hiddenLayers.add(layer);
        }
      }
      case "MATL" -> readMaterial(in.getInt(), dictionary(in));
      default -> {}
    }
  }

  private void readMaterial(int index, Map<String, String> properties) {
    String type = properties.getOrDefault("_type", "_diffuse");
    if (!type.equals("_diffuse") && !type.equals("_glass")) {
      omissions.add("metal, glow and clouds");
    }
    // Each version of MagicaVoxel has another name for the transparency.
    String weight = type.equals("_glass") ? properties.getOrDefault("_weight", "0") : "0";
    String share = properties.getOrDefault("_trans", properties.getOrDefault("_alpha", weight));
    if ((type.equals("_glass") || type.equals("_blend")) && index > 0 && index < palette.length) {
      transmissions[index] = LineScanner.finite(share.strip());
    }
  }

  private int frames(ByteBuffer in) {
    int frames = in.getInt();
    if (frames > 1) {
      omissions.add("frames after the first");
    }
    return frames;
  }

  private TransformNode readTransform(ByteBuffer in) {
    Map<String, String> attributes = dictionary(in);
    int child = in.getInt();
    in.getInt();
    int layer = in.getInt();
    Map<String, String> frame = frames(in) > 0 ? dictionary(in) : Map.of();
    int[] shift = integers(frame.getOrDefault("_t", "0 0 0"), 3);
    int bits = integers(frame.getOrDefault("_r", "4"), 1)[0];
    // Two bits each name the column of the first two rows' 1, and three more give the signs.
    int[] columns = {bits & 3, (bits >> 2) & 3, 3 - (bits & 3) - ((bits >> 2) & 3)};
    if (columns[0] == 3 || columns[1] == 3 || columns[0] == columns[1]) {
      throw new SceneException(bits + " is not a rotation");
    }
    double[] m = new double[12];
    for (int row = 0; row < 3; row++) {
      m[3 * columns[row] + row] = ((bits >> (4 + row)) & 1) == 0 ? 1 : -1;
      m[9 + row] = shift[row];
    }
    return new TransformNode(
        attributes.get("_name"), isHidden(attributes), layer, new Matrix4x3d().set(m), child);
  }

  private static int[] integers(String text, int count) {
    String[] words = text.strip().split("\\s+", count);
    int[] values = new int[count];
    try {
      for (int i = 0; i < count; i++) {
        values[i] = Integer.parseInt(i < words.length ? words[i] : "");
      }
    } catch (NumberFormatException e) {
      throw new SceneException(SafeNames.quoted(text) + " is not " + count + " whole numbers", e);
    }
    return values;
  }

  private static boolean isHidden(Map<String, String> attributes) {
    return "1".equals(attributes.get("_hidden"));
  }

  private static Map<String, String> dictionary(ByteBuffer in) {
    Map<String, String> entries = new HashMap<>();
    for (int i = in.getInt(); i > 0; i--) {
      entries.put(text(in), text(in));
    }
    return entries;
  }

  private static String text(ByteBuffer in) {
    return UTF_8.decode(take(in, in.getInt())).toString();
  }

  Rgb color(int index) {
    return Rgb.hex("#" + Integer.toHexString(0x1000000 | palette[index]).substring(1))
        .withOpacity(Material.opacityOfGlass(transmissions[index]));
  }

  /** A cube of six steps a channel without its black, then ramps of red, green, blue and grey. */
  private static int[] defaultPalette() {
    int[] palette = new int[256];
    int next = 1;
    for (int i = 215; i > 0; i--) {
      palette[next++] = 0x33 * (((i / 36) << 16) | ((i / 6 % 6) << 8) | (i % 6));
    }
    for (int channels : new int[] {0x110000, 0x001100, 0x000011, 0x111111}) {
      for (int step = 14; step > 0; step--) {
        if (step % 3 != 0) {
          palette[next++] = channels * step;
        }
      }
    }
    return palette;
  }
}
