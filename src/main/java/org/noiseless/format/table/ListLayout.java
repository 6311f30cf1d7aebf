package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists after their names, as in JPEG's {@code BITS: 0 1 5} and {@code HUFFVAL: 0 1 2}. */
final class ListLayout {
  private static final Pattern NAMED =
      Pattern.compile("\\s*+(?:(\\pL[\\w ]*+)[:=]|((?i:bits|huffval))[\\s,;])(.*)");
  private static final Pattern MORE = Pattern.compile("(?:X')?[\\p{XDigit}xX\\s,.']++");
  private static final Pattern DECIMAL_COMMAS = Pattern.compile("\\d,\\d[^,]*\\s");

  private ListLayout() {}

  static Optional<Grid> recognise(Source source) {
    if (source.sample().stream().limit(HeaderSearch.ROWS).noneMatch(ListLayout::startsList)) {
      return Optional.empty();
    }
    List<NamedLists.Named> lists = new ArrayList<>();
    for (Source.Line line : source.lines()) {
      Matcher named = NAMED.matcher(line.text());
      if (named.matches() && (!lists.isEmpty() || startsList(line.text()))) {
        String name = Objects.requireNonNullElse(named.group(1), named.group(2)).strip();
        lists.add(new NamedLists.Named(name, values(named.group(3))));
      } else if (!lists.isEmpty() && MORE.matcher(line.text()).matches()) {
        lists.get(lists.size() - 1).values().addAll(values(line.text()));
      } else if (!lists.isEmpty() || line.text().matches("[^#].*\\s\\d++\\s*+")) {
        return Optional.empty();
      }
    }
    boolean areLists =
        lists.stream().allMatch(list -> list.values().size() > 1 || JpegLists.isPart(list.name()))
            && lists.stream()
                .anyMatch(list -> list.values().stream().anyMatch(v -> v.matches("\\.?\\d.*")));
    return areLists
        ? Optional.of(NamedLists.grid(source.origin().as("lists"), lists, Values.Type.UNKNOWN))
        : Optional.empty();
  }

  private static boolean startsList(String line) {
    Matcher named = NAMED.matcher(line);
    if (!named.matches()) {
      return false;
    }
    // Without a colon, "bits" may as well be the first heading of a table.
    return named.group(1) == null
        ? line.matches("\\s*+(BITS|HUFFVAL)[\\s,;]++(\\d|X').*")
        : Headings.role(named.group(1)).isPresent();
  }

  private static List<String> values(String text) {
    boolean hex = text.strip().startsWith("X'");
    String list = hex ? text.replace("X'", " ").replace('\'', ' ') : text;
    boolean decimalCommas = DECIMAL_COMMAS.matcher(list.strip()).find();
    List<String> values = new ArrayList<>();
    for (String value : list.split(decimalCommas ? "[,;]?\\s++" : "[,;\\s]++", -1)) {
      if (!value.isEmpty()) {
        values.add(hex ? "0x" + value : Quotes.remove(value));
      }
    }
    return values;
  }
}
