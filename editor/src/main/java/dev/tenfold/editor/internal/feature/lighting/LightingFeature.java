package dev.tenfold.editor.internal.feature.lighting;

import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.workbench.Dock;
import dev.tenfold.editor.internal.workbench.Workbench;
import javafx.scene.control.Tab;

/** The Lighting panel, which follows the document only while it shows, and its actions. */
public final class LightingFeature {
  private static final String MENU = "Camera/lights";

  private LightingFeature() {}

  public static void install(Workbench bench) {
    LightSwitches switches = new LightSwitches(bench.document());
    SunDial dial = new SunDial(bench);
    LightingPanel panel = new LightingPanel(bench, switches, dial);
    Tab tab = bench.layout().addPanel(Dock.RIGHT, "Lighting", panel.node());
    bench
        .actions()
        .add(
            Action.of(MENU, "Lights and Background", () -> bench.layout().showPanel(tab)),
            Action.of(
                    MENU,
                    "Move the Sun",
                    () -> {
                      bench.layout().showPanel(tab);
                      panel.scrollToTop();
                      bench.say("Drag the sun in the Lighting panel");
                    })
                .hint("Shows the sun on a chart of the sky, to drag")
                .when(switches::hasLights),
            Action.of(MENU, "Shadows", () -> switches.setShadows(!switches.shadows()))
                .hint("Lets the sun cast shadows")
                .checked(switches::shadows)
                .when(switches::hasLights),
            Action.of(MENU, "Ambient Occlusion", () -> switches.setOcclusion(!switches.occlusion()))
                .hint("Soft light in corners")
                .checked(switches::occlusion));
    Runnable refresh =
        () -> {
          if (tab.isSelected()) {
            panel.refresh();
          }
        };
    tab.setOnSelectionChanged(event -> refresh.run());
    bench.watch(refresh);
    bench.navigator().onChange(dial::refresh);
  }
}
