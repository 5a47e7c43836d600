package dev.tenfold.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tenfold.model.Counts;
import dev.tenfold.model.Light;
import dev.tenfold.model.Patches;
import dev.tenfold.model.Placement;
import dev.tenfold.model.Scene;
import dev.tenfold.model.SceneException;
import dev.tenfold.model.Volume;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltInScenesTest {
  private static Scene scene(String name) {
    return BuiltInScenes.find(name).orElseThrow();
  }

  @Test
  void theSpongeHasTwentyCellsALevel() {
    Counts counts = Counts.of(scene("sponge"));
    assertThat(counts.boxes()).isEqualTo(64_000_000);
    assertThat(counts.volumes()).isEqualTo(7);
    assertThat(counts.sizeRatio()).isEqualByComparingTo("729");
  }

  @Test
  void theRoomsGoDownMoreThanThirtyPowersOfTen() {
    Scene rooms = scene("rooms");
    assertThat(Counts.of(rooms).sizeRatio()).isGreaterThan(BigDecimal.TEN.pow(36));
    assertThat(rooms.camera("room-35").in().steps()).hasSize(35).containsOnly("model");
  }

  @Test
  void theShellsGoDownTenPowersOfTenOnFewPatches() {
    Scene shells = scene("shells");
    assertThat(Counts.of(shells).sizeRatio()).isGreaterThan(BigDecimal.TEN.pow(10));
    Volume whorl = shells.camera("whorls").in().volume(shells.root());
    assertThat(whorl.children().stream().map(Placement::volume).filter(Volume::isSolid).distinct())
        .singleElement()
        .matches(rib -> rib.shape() instanceof Patches patches && patches.count() == 20);
    assertThat(shells.camera("heart").in().volume(shells.root()).name()).isEqualTo("heart");
  }

  @Test
  void theCityAndTheShellsHaveOneSunWithShadows() {
    for (String name : List.of("city", "shells")) {
      assertThat(scene(name).lighting().lights()).filteredOn(Light::shadows).hasSize(1);
    }
  }

  @Test
  void theStarterIsSmallAndNamesItsParts() {
    Scene starter = scene("starter");
    assertThat(Counts.of(starter).placements()).isLessThan(100);
    assertThat(starter.root().children()).allMatch(child -> child.name() != null);
  }

  @Test
  void anUnknownNameIsAnsweredWithTheKnownOnes() {
    assertThat(BuiltInScenes.find("town")).isEmpty();
    assertThatThrownBy(() -> BuiltInScenes.describe("town"))
        .isInstanceOf(SceneException.class)
        .hasMessageContainingAll("\"town\"", "city", "starter");
  }
}
