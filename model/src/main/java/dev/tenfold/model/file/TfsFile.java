package dev.tenfold.model.file;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.KryoException;
import com.esotericsoftware.kryo.kryo5.io.KryoBufferUnderflowException;
import com.esotericsoftware.kryo.kryo5.io.Output;
import dev.tenfold.model.Mesh;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * The frame of a {@code .tfs} file: magic, version, features, one Kryo object, and a checksum of it
 * all.
 */
final class TfsFile {
  /** As in PNG, these bytes show a transfer that took the file for text. */
  private static final byte[] MAGIC = {(byte) 0x89, 'T', 'F', 'S', '\r', '\n', 0x1a, '\n'};

  private static final int HEAD = MAGIC.length + Integer.BYTES;
  private static final int TAIL = Integer.BYTES;

  private TfsFile() {}

  private static Kryo kryo(Set<FormatFeature> features) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    kryo.setReferences(false);
    ValueSerializers.registerIn(kryo, features);
    kryo.register(Mesh.class, new MeshSerializer());
    kryo.register(Scene.class, new SceneSerializer(features));
    return kryo;
  }

  static void write(Scene scene, OutputStream file) throws IOException {
    CRC32C checksum = new CRC32C();
    Set<FormatFeature> features = FormatFeature.usedBy(scene);
    Output out = new Output(new CheckedOutputStream(file, checksum), 1 << 16);
    try {
      out.writeBytes(MAGIC);
      out.writeInt(FormatFeature.version(features));
      if (!features.isEmpty()) {
        out.writeInt(FormatFeature.toBits(features));
      }
      kryo(features).writeObject(out, scene);
      out.flush();
      out.writeInt((int) checksum.getValue());
      out.flush();
    } catch (KryoException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  static Scene read(InputStream file, long size) throws IOException {
    CRC32C checksum = new CRC32C();
    InputStream checked = new CheckedInputStream(file, checksum);
    int version = version(checked.readNBytes(HEAD));
    byte[] bits = checked.readNBytes(version == 1 ? 0 : Integer.BYTES);
    Set<FormatFeature> features = FormatFeature.ofBits(intAt(bits, 0));
    TfsInput body = new TfsInput(checked, size - HEAD - bits.length - TAIL);
    try {
      Scene scene = kryo(features).readObject(body, Scene.class);
      if (body.left() != 0 || intAt(file.readNBytes(TAIL), 0) != (int) checksum.getValue()) {
        throw new SceneException("its checksum does not match");
      }
      return scene;
    } catch (KryoBufferUnderflowException e) {
      throw damaged("it ends too soon", e);
    } catch (KryoException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (SceneException e) {
      throw damaged(String.valueOf(e.getMessage()), e);
    }
  }

  private static int version(byte[] head) {
    int known = Math.min(head.length, MAGIC.length);
    if (head.length == 0) {
      throw new SceneException("the file is empty");
    }
    if (!Arrays.equals(head, 0, known, MAGIC, 0, known)) {
      boolean text = new String(head, StandardCharsets.ISO_8859_1).strip().startsWith("{");
      throw new SceneException(
          "not a Tenfold scene" + (text ? "; if it is JSON, end its name in .json" : ""));
    }
    if (head.length < HEAD) {
      throw new SceneException("the file is cut short");
    }
    return FormatFeature.checkVersion(intAt(head, MAGIC.length));
  }

  private static int intAt(byte[] bytes, int at) {
    return ByteBuffer.wrap(Arrays.copyOfRange(bytes, at, at + Integer.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getInt();
  }

  private static SceneException damaged(String sign, Exception cause) {
    return new SceneException("the file is cut short or damaged (" + sign + ")", cause);
  }
}
