package dev.tenfold.editor.internal.feature.lighting;

import dev.tenfold.editor.internal.kit.document.SceneDocument;
import dev.tenfold.model.internal.light.SceneSun;

/** Shadows and occlusion, as both the menu and the panel turn them on and off. */
record LightSwitches(SceneDocument document) {
  boolean hasLights() {
    return !document.scene().lighting().lights().isEmpty();
  }

  boolean shadows() {
    return SceneSun.hasShadows(document.scene().lighting());
  }

  void setShadows(boolean on) {
    document.edit(
        "Shadows", scene -> scene.withLighting(SceneSun.withShadows(scene.lighting(), on)));
  }

  boolean occlusion() {
    return document.scene().occlusion() > 0;
  }

  void setOcclusion(boolean on) {
    setReach(on ? SceneSun.USUAL_OCCLUSION : 0);
  }

  void setReach(double pixels) {
    document.edit("Occlusion", scene -> scene.withOcclusion(pixels));
  }
}
