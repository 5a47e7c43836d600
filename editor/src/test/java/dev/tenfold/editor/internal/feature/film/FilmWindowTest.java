package dev.tenfold.editor.internal.feature.film;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tenfold.editor.internal.RoomWindowTestBase;
import dev.tenfold.model.Film;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Adds keys to a film, and renders it. */
class FilmWindowTest extends RoomWindowTestBase {

  private static List<Film.Key> filmKeys() {
    return robot.state().scene().film("film").keys();
  }

  private static void addKeyFromElsewhere() {
    robot.interact(() -> robot.bench.navigator().orbit(40, 0));
    keys(KeyCode.K);
  }

  @Test
  void kOnAChosenKeyAsksWhetherToReplaceIt() {
    addKeyFromElsewhere();
    addKeyFromElsewhere();
    double end = filmKeys().get(1).time();
    robot.answer("#key-1");
    addKeyFromElsewhere();
    robot.answer("Replace Key");
    assertThat(filmKeys()).hasSize(2).endsWith(new Film.Key(end, "key 3"));
    assertThat(history()).startsWith("Replace Key \"film\"");
    addKeyFromElsewhere();
    robot.answer("Add After It");
    assertThat(filmKeys()).extracting(Film.Key::camera).containsExactly("key", "key 3", "key 4");
  }

  @Test
  void renderFilmRemembersItsValues() {
    addKeyFromElsewhere();
    robot.run("Render Film…");
    String file = folder.resolve("tiny.gif").toString();
    robot.interact(() -> robot.lookup("#output").queryTextInputControl().setText(file));
    robot.write("32\t18\t0.2", 0).push(KeyCode.ENTER);
    robot.answer("OK");
    robot.run("Render Film…");
    assertThat(Stream.of("width", "height", "seconds", "output").map(id -> field(id)))
        .containsExactly("32", "18", "0.2", file);
    keys(KeyCode.ESCAPE);
  }
}
