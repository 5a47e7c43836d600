package dev.tenfold.exchange.internal.layout.stack;

import dev.tenfold.exchange.internal.io.SafeNames;
import dev.tenfold.exchange.internal.layout.LayerKey;
import dev.tenfold.model.SceneException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The layers that are drawn. Where two fill the same space, the later shows. */
public record LayerStack(String name, List<StackLayer> layers) {
  /** Only the layers with these names or numbers; throws at one that it lacks. */
  public LayerStack only(List<String> wishes) {
    Set<StackLayer> wanted = new HashSet<>();
    for (String wish : wishes) {
      List<StackLayer> found = layers.stream().filter(layer -> isCalled(layer, wish)).toList();
      if (found.isEmpty()) {
        String names =
            layers.stream().map(StackLayer::name).limit(60).collect(Collectors.joining(", "));
        throw new SceneException(
            "the stack has no layer " + SafeNames.quoted(wish) + "; it has " + names);
      }
      wanted.addAll(found);
    }
    return new LayerStack(name, layers.stream().filter(wanted::contains).toList());
  }

  private static boolean isCalled(StackLayer layer, String wish) {
    LayerKey key = layer.key();
    return wish.equalsIgnoreCase(layer.name())
        || (key != null
            && (wish.equals(key.toString()) || wish.equals(Long.toString(key.layer()))));
  }

  public LayerStack withoutFill() {
    return new LayerStack(
        name, layers.stream().filter(layer -> layer.role() != StackLayer.Role.FILL).toList());
  }

  /** With all heights times a factor. */
  public LayerStack scaled(double factor) {
    return map(layer -> layer.withHeights(factor * layer.bottom(), factor * layer.thickness()));
  }

  /** Raised, if need be, so that nothing lies below 0, where a volume's box begins. */
  public LayerStack aboveZero() {
    double lowest = Math.min(0, layers.stream().mapToDouble(StackLayer::bottom).min().orElse(0));
    return map(layer -> layer.withHeights(layer.bottom() - lowest, layer.thickness()));
  }

  LayerStack map(UnaryOperator<StackLayer> change) {
    return new LayerStack(name, layers.stream().map(change).toList());
  }
}
