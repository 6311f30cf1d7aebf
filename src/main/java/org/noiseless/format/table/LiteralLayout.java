package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Array initialisers, and the maps and lists that Python and JavaScript print. */
final class LiteralLayout {
  /** Anything up to a sign before a bracket: {@code static const uint8_t lens[4] = }. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "([\\w \\t*:<>,.&]{0,200}?(?:\\[\\s*+])*+ *+)(\\w++) *+(?:\\[([^]\\[]*+)])?(?:\\[[^]\\[]*+])?"
              + "(?:: *+[^=\r\n]{1,80}+)?\\s*+(?::=|=|:)\\s*+(?:new \\w++ *+(?:\\[ *+])++\\s*+|&|vec!"
              + "|\\[[\\d.]*+]\\w++)?(?=[\\w.]*+[(\\[{])");

  private static final Pattern MAP_SIZE =
      Pattern.compile("Map\\(\\d++\\) *+(?=\\{)|\\w++Array\\(\\d++\\) *+");
  private static final Pattern PRINTED =
      Pattern.compile(
          "(?:[\\w.]++\\(|map)?[\\[{]\\s*+(?:['\"(\\[{]|[-\\pL\\w.]++[,:='\\s]|/)|defaultdict\\(");
  private static final Pattern END = Pattern.compile(";");

  private record Variable(String name, Literal value) {}

  private LiteralLayout() {}

  static Optional<Grid> recognise(Source source) {
    Origin origin = source.origin().typed("array").counting("entry");
    LiteralParser probe = new LiteralParser(source.start(), origin);
    if (!probe.hasMore()
        || Stream.of(DECLARATION, MAP_SIZE, PRINTED).allMatch(p -> probe.take(p).isEmpty())
        || isOtherText(source)) {
      return Optional.empty();
    }
    List<Variable> variables = variables(new LiteralParser(source.text(), origin));
    if (variables.stream().allMatch(variable -> isList(variable.value()))) {
      List<NamedLists.Named> lists =
          variables.stream().map(v -> new NamedLists.Named(v.name(), texts(v.value()))).toList();
      return Optional.of(NamedLists.grid(origin, lists, type(variables.get(0).value().items())));
    }
    if (variables.size() > 1) {
      return Optional.of(joined(origin.typed("map"), variables));
    }
    return Optional.of(grid(origin, variables.get(0)));
  }

  /** A sentence may start with a bracket, and so may a symbol, as in {@code [a b],5}. */
  private static boolean isOtherText(Source source) {
    String text = source.text().stripTrailing();
    if ("]});".indexOf(text.charAt(text.length() - 1)) != -1) {
      return false;
    }
    String first = source.sample().get(0);
    return first.matches(".*[]})][\\s,;|]*+[\\pL\\d].*|[\\[{][\\s,;]++[\\d.]++")
        || (!source.start().contains("=") && Prose.is(text));
  }

  private static List<Variable> variables(LiteralParser parser) {
    List<Variable> variables = new ArrayList<>();
    while (parser.hasMore()) {
      Optional<MatchResult> declaration = parser.take(DECLARATION);
      parser.take(MAP_SIZE);
      Literal value = parser.value();
      if (!value.isGroup()) {
        throw parser.error("expected an array or a map, not " + SymbolText.show(value.text()));
      }
      String size = declaration.map(found -> found.group(3)).orElse("").strip();
      if (size.matches("\\d++") && !size.equals(String.valueOf(value.items().size()))) {
        throw parser.error(
            "the array is declared with %s entries but has %d"
                .formatted(size, value.items().size()));
      }
      String kind = value.text().equals("Counter") ? "Counter" : "";
      variables.add(new Variable(declaration.map(found -> found.group(2)).orElse(kind), value));
      parser.hasMore();
      parser.take(END);
    }
    return variables;
  }

  private static Grid grid(Origin origin, Variable variable) {
    List<Literal> items = variable.value().items();
    if (items.stream().allMatch(item -> isList(item) && Column.isKnown(item.key().orElse("")))) {
      List<NamedLists.Named> lists =
          items.stream().map(i -> new NamedLists.Named(i.key().orElseThrow(), texts(i))).toList();
      return NamedLists.grid(origin, lists, Values.Type.UNKNOWN);
    }
    List<List<Literal>> rows = items.stream().map(LiteralLayout::row).toList();
    List<String> keys = keys(rows.get(0));
    Cells cells = new Cells("");
    for (List<Literal> row : rows) {
      int number = cells.rowCount() + 1;
      if (!keys(row).equals(keys) || row.stream().anyMatch(Literal::isGroup)) {
        throw origin.error(number, "this is not a row of plain values like entry 1");
      }
      cells.addRow(row.stream().map(Literal::text).toList(), number);
    }
    boolean keyed = items.get(0).key().isPresent();
    Origin typed = keyed ? origin.typed("map") : origin;
    if (keys.stream().anyMatch(key -> !key.isEmpty())) {
      List<String> header = new ArrayList<>(keys);
      header.set(0, keyed ? "symbol" : keys.get(0));
      return new Grid(typed, cells, header, 0);
    }
    if (keys.size() == 2 && (keyed || rows.get(0).get(0).kind() == Literal.Kind.TEXT)) {
      List<Literal> values = rows.stream().map(row -> row.get(1)).toList();
      return Values.keyed(typed, cells, variable.name(), type(values));
    }
    boolean valuesAndBits =
        keys.size() == 2
            && Headings.role(variable.name()).equals(Optional.of(Column.CODEWORD))
            && Looks.isPrefixed(cells.get(0, 0));
    return new Grid(typed, cells, valuesAndBits ? List.of("code", "bits") : List.of(), 0);
  }

  /** Joins maps such as {@code freq} and {@code codes}, whose keys may be in different orders. */
  private static Grid joined(Origin origin, List<Variable> variables) {
    List<String> symbols = keys(variables.get(0).value().items());
    List<NamedLists.Named> lists =
        new ArrayList<>(List.of(new NamedLists.Named("symbol", symbols)));
    for (Variable variable : variables) {
      Map<String, String> map = new HashMap<>();
      List<Literal> items = variable.value().items();
      items.stream()
          .filter(i -> !i.isGroup())
          .forEach(i -> i.key().ifPresent(k -> map.put(k, i.text())));
      if (map.size() != items.size() || !map.keySet().equals(new HashSet<>(symbols))) {
        throw origin.error("these values are not maps with the same keys; keep one table");
      }
      List<String> values = symbols.stream().map(symbol -> map.getOrDefault(symbol, "")).toList();
      lists.add(new NamedLists.Named(variable.name(), values));
    }
    return NamedLists.grid(origin, lists, Values.Type.UNKNOWN);
  }

  private static List<Literal> row(Literal item) {
    List<Literal> row = new ArrayList<>();
    item.key().ifPresent(key -> row.add(Literal.of(key, Literal.Kind.TEXT)));
    row.addAll(item.isGroup() ? item.items() : List.of(item.under(Optional.empty())));
    return row;
  }

  private static boolean isList(Literal value) {
    return value.isGroup()
        && value.items().stream().noneMatch(i -> i.isGroup() || i.key().isPresent());
  }

  private static List<String> keys(List<Literal> items) {
    return items.stream().map(item -> item.key().orElse("")).toList();
  }

  private static List<String> texts(Literal list) {
    return list.items().stream().map(Literal::text).toList();
  }

  private static Values.Type type(List<Literal> values) {
    return values.stream().allMatch(value -> value.kind() == Literal.Kind.TEXT)
        ? Values.Type.TEXT
        : Values.Type.NUMBER;
  }
}
