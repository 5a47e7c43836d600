package dev.tenfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.city.BuiltInScenes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScenesCommandTest {
  @Test
  void listsEverySceneUnderANameThatCommandsTake() {
    List<String> lines = Call.ok("scenes").lines().toList();
    assertThat(lines).map(line -> line.split(" ", 2)[0]).isEqualTo(BuiltInScenes.names());
    assertThat(lines.get(0)).matches("city +A harbour city.*");
    for (String name : BuiltInScenes.names()) {
      assertThat(Call.ok("info", name)).contains("volumes");
    }
  }
}
