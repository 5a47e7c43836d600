package dev.tenfold.editor.internal.kit.action;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How well a command answers a query, the best first. */
enum SearchRank {
  NAME,
  SYNONYM,
  WORDS_OF_NAME,
  WORDS_OF_SYNONYMS,
  PART_OF_NAME,
  DESCRIPTION,
  NONE;

  static SearchRank of(String query, String name, List<String> synonyms, String description) {
    List<String> wanted = words(query);
    String names = name + " " + String.join(" ", synonyms);
    if (wanted.isEmpty() || wanted.equals(words(name))) {
      return NAME;
    }
    if (synonyms.stream().map(SearchRank::words).anyMatch(wanted::equals)) {
      return SYNONYM;
    }
    if (begin(wanted, name)) {
      return WORDS_OF_NAME;
    }
    if (begin(wanted, names)) {
      return WORDS_OF_SYNONYMS;
    }
    if (wanted.stream().allMatch(String.join("", words(name))::contains)) {
      return PART_OF_NAME;
    }
    return begin(wanted, names + " " + description) ? DESCRIPTION : NONE;
  }

  /** Whether each wanted word begins some word of a text. */
  private static boolean begin(List<String> wanted, String text) {
    List<String> words = words(text);
    return wanted.stream()
        .allMatch(start -> words.stream().anyMatch(word -> word.startsWith(start)));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
