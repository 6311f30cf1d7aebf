package org.noiseless.format.table;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** JSON. This class does not name Jackson, so that other tables do not load it. */
final class JsonLayout {
  private static final Pattern START =
      Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[-\\[{\"\\d\\]])");

  /**
   * What a print-out may have and JSON may not: tuples, other quotes, bare keys, hex, no commas.
   */
  private static final Pattern PRINTED =
      Pattern.compile("['(]|\\{\\s*+\\pL|\\b0[xb]|^[^,]*\\d\\.? +\\d");

  private JsonLayout() {}

  static Optional<Grid> recognise(Source source) {
    boolean named = source.origin().name().toLowerCase(Locale.ROOT).endsWith(".json");
    if (!named && !START.matcher(source.text()).lookingAt()) {
      return Optional.empty();
    }
    try {
      return Optional.of(JsonGrid.read(source.text(), source.origin().typed("json")));
    } catch (IllegalArgumentException refusal) {
      boolean notJson = refusal.getCause() instanceof IOException;
      if (named || !notJson || !PRINTED.matcher(source.start()).find()) {
        throw refusal;
      }
      return Optional.of(LiteralLayout.recognise(source).orElseThrow(() -> refusal));
    }
  }
}
