package dev.tenfold.model;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Attaches a value to an instance for as long as that lives. Thread-safe, and a lookup neither
 * locks nor allocates.
 *
 * <p>It gives a released record one more property. Another component would break the record
 * patterns of users' programs, and a record can have no other field. A property that is held here
 * goes wherever the instance goes, also through programs that know nothing of it. The record
 * attaches it to a new instance before anyone sees that, so it is still immutable, and heeds it in
 * {@code equals}, {@code hashCode} and {@code toString}.
 */
final class WeakIdentityMap<K, V> {
  private static final int LEAST_SLOTS = 64;

  private static final class Entry<K, V> extends WeakReference<K> {
    final int hash;
    final V value;

    Entry(K key, V value) {
      super(key);
      this.hash = System.identityHashCode(key);
      this.value = value;
    }
  }

  /** Open addressing, at most half full. A slot is never emptied, so readers need no lock. */
  private volatile @Nullable AtomicReferenceArray<@Nullable Entry<K, V>> slots;

  private int used;

  V getOrDefault(K key, V absent) {
    var table = slots;
    if (table == null) {
      return absent;
    }
    int mask = table.length() - 1;
    for (int i = System.identityHashCode(key) & mask; ; i = (i + 1) & mask) {
      Entry<K, V> entry = table.get(i);
      if (entry == null) {
        return absent;
      }
      if (entry.refersTo(key)) {
        return entry.value;
      }
    }
  }

  /** Attaches a value to a key that has none, and returns the key. */
  synchronized K attach(K key, V value) {
    var table = slots;
    if (table == null || 2 * used >= table.length()) {
      table = withoutCollected(table);
    }
    insert(table, new Entry<>(key, value));
    slots = table;
    return key;
  }

  /** The number of entries, of which some may have been collected. */
  synchronized int size() {
    return used;
  }

  private AtomicReferenceArray<@Nullable Entry<K, V>> withoutCollected(
      @Nullable AtomicReferenceArray<@Nullable Entry<K, V>> old) {
    List<Entry<K, V>> live = new ArrayList<>();
    for (int i = 0; old != null && i < old.length(); i++) {
      Entry<K, V> entry = old.get(i);
      if (entry != null && !entry.refersTo(null)) {
        live.add(entry);
      }
    }
    var table =
        new AtomicReferenceArray<@Nullable Entry<K, V>>(
            Math.max(LEAST_SLOTS, 4 * Integer.highestOneBit(live.size() + live.size() / 2)));
    used = 0;
    live.forEach(entry -> insert(table, entry));
    return table;
  }

  private void insert(AtomicReferenceArray<@Nullable Entry<K, V>> table, Entry<K, V> entry) {
    int mask = table.length() - 1;
    int i = entry.hash & mask;
    while (table.get(i) != null) {
      i = (i + 1) & mask;
    }
    table.set(i, entry);
    used++;
  }
}
