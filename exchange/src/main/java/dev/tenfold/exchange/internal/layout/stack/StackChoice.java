package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.model.SceneException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the stack that a call asks for, or that suits a file. */
public final class StackChoice {
  /** Stands for all layers, one over another. */
  public static final String PLAIN = "plain";

  private StackChoice() {}

  /** Throws unless the text could be a stack's name or a file's. */
  public static String checked(String text) {
    if (text.equals(PLAIN)
        || ProcessStacks.named(text).isPresent()
        || text.matches("(?s).*[./\\\\].*")) {
      return text;
    }
    throw new SceneException(
        "%s is no file's name with an ending, and none of %s, %s"
            .formatted(SafeNames.quoted(text), String.join(", ", ProcessStacks.names()), PLAIN));
  }

  /**
   * The stack in its colours.
   *
   * @param wish a stack's name or a file's; a .lyp file gives only colours
   * @param lyp a file of colours
   * @param breadth of the layout, in µm
   */
  public static LayerStack of(
      @Nullable String wish, @Nullable Path lyp, List<LayerUse> uses, double breadth) {
    if (wish != null && wish.toLowerCase(Locale.ROOT).endsWith(".lyp")) {
      return of(null, Path.of(wish), uses, breadth);
    }
    LayerProperties looks = lyp == null ? null : LayerProperties.read(lyp);
    List<LayerUse> shown =
        uses.stream().filter(use -> looks == null || !looks.hides(use.key())).toList();
    LayerStack stack =
        (wish == null ? ProcessStacks.fitting(uses) : stated(wish, uses))
            .orElseGet(() -> PlainStack.of(shown, breadth));
    return looks == null ? stack : stack.map(looks::dress);
  }

  private static Optional<LayerStack> stated(String wish, List<LayerUse> uses) {
    return wish.equals(PLAIN)
        ? Optional.empty()
        : ProcessStacks.named(wish)
            .or(() -> Optional.of(withRoles(StackFile.read(Path.of(wish)), uses)));
  }

  /** A user's own stack for a known process still has that process's transistors. */
  private static LayerStack withRoles(LayerStack stack, List<LayerUse> uses) {
    Map<LayerKey, StackLayer.Role> roles = new HashMap<>();
    ProcessStacks.fitting(uses)
        .ifPresent(
            known ->
                known
                    .withoutFill()
                    .layers()
                    .forEach(layer -> roles.put(layer.key(), layer.role())));
    return stack.map(layer -> layer.withRole(roles.getOrDefault(layer.key(), layer.role())));
  }
}
