package dev.tenfold.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A record pattern names every component of its record, so one more breaks a program. japicmp sees
 * only an added accessor.
 */
class ReleasedRecordsTest {
  private static final ClassLoader TODAY = ReleasedRecordsTest.class.getClassLoader();

  @ParameterizedTest
  @MethodSource("dev.tenfold.cli.Releases#all")
  void everyPublicRecordKeepsItsComponents(Path release) throws Exception {
    List<String> checked = new ArrayList<>();
    for (Path jar : jars(release)) {
      try (ZipFile zip = new ZipFile(jar.toFile());
          ReleaseLoader then = new ReleaseLoader(jar)) {
        for (String name : recordNames(zip)) {
          Class<?> record = then.loadClass(name);
          if (Modifier.isPublic(record.getModifiers())) {
            assertThat(record.getClassLoader()).isSameAs(then);
            assertThat(components(Class.forName(name, false, TODAY)))
                .as("the components of %s", name)
                .isEqualTo(components(record));
            checked.add(name);
          }
        }
      }
    }
    assertThat(checked).contains("dev.tenfold.model.Rgb", "dev.tenfold.model.Film$Key");
  }

  private static List<Path> jars(Path release) throws IOException {
    try (Stream<Path> files = Files.list(release.resolve("api"))) {
      return files.toList();
    }
  }

  /** Found without loading the other classes, of which some need JavaFX or Spark. */
  private static List<String> recordNames(ZipFile jar) throws IOException {
    List<String> names = new ArrayList<>();
    for (ZipEntry entry : jar.stream().filter(e -> e.getName().endsWith(".class")).toList()) {
      String bytes = new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
      if (bytes.contains("java/lang/Record")) {
        names.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
      }
    }
    return names;
  }

  private static List<String> components(Class<?> record) {
    assertThat(record).isRecord();
    return Stream.of(record.getRecordComponents())
        .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
        .toList();
  }

  /** Takes from a release's jar the classes that it has, and all others from today. */
  private static final class ReleaseLoader extends URLClassLoader {
    ReleaseLoader(Path jar) throws IOException {
      super(new URL[] {jar.toUri().toURL()}, TODAY);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (findResource(name.replace('.', '/') + ".class") == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
