package dev.tenfold.exchange.internal.layout;

/** The two numbers by which a file tells its layers apart. */
public record LayerKey(long layer, long datatype) implements Comparable<LayerKey> {
  @Override
  public int compareTo(LayerKey other) {
    return layer != other.layer
        ? Long.compare(layer, other.layer)
        : Long.compare(datatype, other.datatype);
  }

  @Override
  public String toString() {
    return layer + "/" + datatype;
  }
}
