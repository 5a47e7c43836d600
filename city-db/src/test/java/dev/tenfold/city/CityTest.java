package dev.tenfold.city;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Scene;
import dev.tenfold.model.file.SceneFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CityTest {
  private static final Scene CITY = City.scene();

  @TempDir Path folder;

  private byte[] saved(Scene scene) throws IOException {
    Path file = folder.resolve("city.tfs");
    SceneFiles.write(scene, file);
    return Files.readAllBytes(file);
  }

  @Test
  void isVast() {
    Counts counts = Counts.of(CITY);
    assertThat(counts.volumes()).isGreaterThanOrEqualTo(1000);
    assertThat(counts.boxes()).isGreaterThanOrEqualTo(BigInteger.TEN.pow(9));
    assertThat(counts.sizeRatio()).isGreaterThanOrEqualTo(BigDecimal.TEN.pow(10));
  }

  @Test
  void fitsInFiveMegabytesAndComesBackWhole() throws IOException {
    byte[] file = saved(CITY);
    assertThat(file.length).isLessThan(5_000_000);
    assertThat(saved(SceneFiles.read(folder.resolve("city.tfs")))).isEqualTo(file);
  }

  @Test
  void dependsOnItsSeedAlone() throws IOException {
    byte[] first = saved(City.scene(1));
    assertThat(saved(City.scene(2))).isNotEqualTo(first);
    assertThat(saved(City.scene(1))).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, 3, 1980, Long.MAX_VALUE})
  void hasTheSameCamerasFromAnySeed(long seed) {
    assertThat(City.scene(seed).cameras().keySet()).isEqualTo(CITY.cameras().keySet());
  }
}
