package dev.tenfold.editor.internal.feature.help;

import java.util.List;
import java.util.Map;

/** What users of other programs call our commands, for the search. */
final class Synonyms {
  static final Map<String, List<String>> BY_COMMAND =
      Map.ofEntries(
          entry("Transform by Numbers…", "mirror", "flip", "reflect", "offset"),
          entry("Surroundings", "hide", "unhide", "isolate", "solo", "local view"),
          entry("Move to Level…", "parent", "reparent", "unparent", "nest"),
          entry("Insert Level…", "group", "wrap"),
          entry("Delete Level", "ungroup", "dissolve", "flatten", "explode"),
          entry("Go In", "enter", "open group"),
          entry("Go Out", "up", "leave", "parent level"),
          entry("Add Box", "cube", "block", "insert"),
          entry("Add Ball", "sphere", "globe"),
          entry("Add Cylinder", "tube", "disc", "pillar"),
          entry("Add Empty Group", "folder", "collection"),
          entry("Linked Duplicate", "clone", "instance", "duplicate"),
          entry("Array in Rows…", "repeat", "pattern"),
          entry("Array in a Ring…", "radial", "circle", "polar"),
          entry("Make Unique", "unlink", "single user", "detach"),
          entry("Place Volume…", "instance", "component", "prefab"),
          entry("Delete", "remove", "erase"),
          entry("Move", "grab", "translate", "position"),
          entry("Rotate", "turn", "spin"),
          entry("Scale", "stretch", "shrink", "enlarge"),
          entry("Resize", "size", "dimensions"),
          entry("Set Down", "drop", "floor", "ground"),
          entry("Select None", "deselect"),
          entry("Frame Selection", "focus", "zoom to"),
          entry("Reset View", "home", "frame all"),
          entry("Orthographic", "perspective", "parallel", "isometric"),
          entry("Shaded", "wireframe", "solid", "rendered"),
          entry("Dark Theme", "light theme", "appearance"),
          entry("Find by Name", "search"),
          entry("Save View as Camera…", "bookmark", "viewpoint"),
          entry("Render Still…", "image", "picture", "screenshot", "png"),
          entry("Render Film…", "video", "movie", "animation", "mp4", "gif"),
          entry("Add View as Key", "keyframe"),
          entry("Open…", "load"),
          entry("Quit", "exit", "close"),
          entry("Mouse and Keys", "help", "shortcuts", "keyboard", "hotkeys"),
          entry("Paint…", "colour", "color", "material", "tint"));

  private Synonyms() {}

  static List<String> of(String command) {
    return BY_COMMAND.getOrDefault(command, List.of());
  }

  private static Map.Entry<String, List<String>> entry(String command, String... words) {
    return Map.entry(command, List.of(words));
  }
}
