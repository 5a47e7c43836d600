package dev.tenfold.editor.internal.feature.view;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import dev.tenfold.editor.internal.kit.action.Action;
import dev.tenfold.editor.internal.kit.text.DisplayText;
import dev.tenfold.editor.internal.kit.ui.Controls;
import dev.tenfold.editor.internal.kit.view.Navigator;
import dev.tenfold.editor.internal.kit.view.ViewOptions;
import dev.tenfold.editor.internal.kit.view.ViewPalette;
import dev.tenfold.editor.internal.workbench.Workbench;
import java.util.Map;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The View menu, and the theme. */
public final class ViewFeature {
  private ViewFeature() {}

  public static void install(Workbench bench) {
    Navigator navigator = bench.navigator();
    ViewOptions options = bench.viewport().options();
    BooleanProperty dark = new SimpleBooleanProperty(true);
    Map.of(
            "dark",
            dark,
            "grid",
            options.grid,
            "outlines",
            options.outlines,
            "surroundings",
            options.surroundings,
            "tinted",
            options.tintedFaces)
        .forEach(bench::remember);
    Runnable theme =
        () -> {
          Application.setUserAgentStylesheet(
              (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
          options.palette.set(dark.get() ? ViewPalette.DARK : ViewPalette.LIGHT);
        };
    theme.run();
    DenseScenes.install(bench);
    dark.addListener((property, old, now) -> theme.run());
    bench
        .actions()
        .add(
            Action.of("View/frame", "Frame Selection", navigator::frameSelection)
                .keys("F", "Decimal", "Period")
                .icon(MaterialDesignI.IMAGE_FILTER_CENTER_FOCUS)
                .inToolbar()
                .inContextMenu(),
            Action.of("View/frame", "Reset View", navigator::reset)
                .keys("H", "Home")
                .hint("Shows the whole level from the front right"),
            axis(navigator, "Front", 2, 1, "1"),
            axis(navigator, "Back", 2, -1, "1"),
            axis(navigator, "Right", 0, 1, "3"),
            axis(navigator, "Left", 0, -1, "3"),
            axis(navigator, "Top", 1, 1, "7"),
            axis(navigator, "Bottom", 1, -1, "7"),
            Action.of(
                    "View/axis",
                    "Orthographic",
                    () -> navigator.setParallel(!navigator.viewpoint().parallel()))
                .checked(() -> navigator.viewpoint().parallel())
                .keys("5", "Numpad 5")
                .icon(MaterialDesignP.PERSPECTIVE_LESS)
                .hint("Switches between a parallel view and perspective")
                .inToolbar(),
            Action.of("View/show", "More Levels", () -> deepen(bench, 1))
                .when(() -> options.deeperLevels.get() < 12)
                .keys("Add", "Equals")
                .icon(MaterialDesignL.LAYERS_PLUS)
                .hint("Draws one more level inside the children")
                .inToolbar(),
            Action.of("View/show", "Fewer Levels", () -> deepen(bench, -1))
                .when(() -> options.deeperLevels.get() > 0)
                .keys("Subtract", "Minus")
                .icon(MaterialDesignL.LAYERS_MINUS)
                .hint("Draws one level less inside the children")
                .inToolbar(),
            Action.toggle("View/show", "Surroundings", options.surroundings)
                .keys("L")
                .icon(MaterialDesignH.HOME_CITY_OUTLINE)
                .hint("Shows what lies outside the level, also in the preview")
                .inToolbar(),
            Action.toggle("View/show", "Shaded", options.shaded)
                .keys("Z")
                .hint("Edits on the rendered picture, in place of the wireframe"),
            Action.toggle("View/show", "Outlines", options.outlines)
                .hint("Draws the boxes of the level's children over the shaded view"),
            Action.toggle("View/show", "Tinted Faces", options.tintedFaces).keys("Shift+Z"),
            Action.toggle("View/show", "Grid", options.grid),
            Action.toggle("View/window", "Large Preview", bench.layout().largePreview())
                .keys("P")
                .icon(MaterialDesignA.ARROW_EXPAND_ALL),
            Action.toggle("View/window", "Dark Theme", dark)
                .hint("Switches between the dark and the light theme"));
    bench.layout().addToPreviewBar(bench.menus().button("Large Preview"));
    Region shaded = Controls.styled(bench.menus().button("Shaded"), Styles.SMALL);
    shaded.setMinWidth(Region.USE_PREF_SIZE);
    bench.layout().addToViewBar(shaded);
    boolean[] parallel = {false};
    navigator.onChange(
        () -> {
          if (parallel[0] != navigator.viewpoint().parallel()) {
            parallel[0] = !parallel[0];
            bench.actions().refresh();
          }
        });
  }

  private static Action axis(Navigator navigator, String name, int axis, int side, String digit) {
    String modifier = side > 0 ? "" : "Shortcut+";
    return Action.of("View/axis", name + " View", () -> navigator.lookAlong(axis, side))
        .keys(modifier + digit, modifier + "Numpad " + digit);
  }

  private static void deepen(Workbench bench, int by) {
    IntegerProperty levels = bench.viewport().options().deeperLevels;
    levels.set(levels.get() + by);
    bench.say(
        "Drawing " + DisplayText.count(levels.get(), "level", "levels") + " inside the children");
  }
}
