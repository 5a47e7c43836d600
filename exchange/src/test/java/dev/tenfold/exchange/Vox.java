package dev.tenfold.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds a VOX file chunk by chunk. */
final class Vox {
  private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

  /** Each field is an Integer, a String, or a Map of Strings. */
  Vox chunk(String id, Object... fields) {
    byte[] content = pack(fields);
    chunks.writeBytes(id.getBytes(UTF_8));
    chunks.writeBytes(pack(content.length, 0));
    chunks.writeBytes(content);
    return this;
  }

  /** Each voxel is 0xcczzyyxx. */
  Vox model(int x, int y, int z, int... voxels) {
    Object[] fields =
        IntStream.concat(IntStream.of(voxels.length), Arrays.stream(voxels)).boxed().toArray();
    return chunk("SIZE", x, y, z).chunk("XYZI", fields);
  }

  Vox move(int node, String name, int child, int layer, Map<String, String> frame) {
    return chunk("nTRN", node, Map.of("_name", name), child, -1, layer, 1, frame);
  }

  private static byte[] pack(Object... fields) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object field : fields) {
      if (field instanceof Integer number) {
        out.writeBytes(ByteBuffer.allocate(4).putInt(Integer.reverseBytes(number)).array());
      } else if (field instanceof String text) {
        out.writeBytes(pack(text.length()));
        out.writeBytes(text.getBytes(UTF_8));
      } else if (field instanceof Map<?, ?> map) {
        out.writeBytes(pack(map.size()));
        map.forEach((key, value) -> out.writeBytes(pack(key, value)));
      }
    }
    return out.toByteArray();
  }

  byte[] bytes() {
    return ByteBuffer.allocate(20 + chunks.size())
        .put("VOX ".getBytes(UTF_8))
        .put(pack(150))
        .put("MAIN".getBytes(UTF_8))
        .put(pack(0, chunks.size()))
        .put(chunks.toByteArray())
        .array();
  }
}
