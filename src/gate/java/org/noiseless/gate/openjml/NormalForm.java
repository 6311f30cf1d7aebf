package org.noiseless.gate.openjml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.noiseless.gate.tools.NeutralNames;

/**
 * Rids OpenJML's query of what differs from run to run: file positions, and lists in the order of
 * the JVM's identity hashes. It renames, reorders, replaces the position of each exit, and drops
 * {@link IdleHypotheses}.
 */
final class NormalForm {
  private static final Pattern TYPE_LIST = Pattern.compile("\\(assert \\(distinct ([^()]*)\\)\\)");

  private static final Pattern DISJOINT_TYPES =
      Pattern.compile(
          "(.*\\(or \\(not \\(javaSubType \\(javaTypeOf e\\) )(\\w+)"
              + "(\\)\\) \\(not \\(javaSubType \\(javaTypeOf e\\) )(\\w+)(\\)+)");

  /** Where a method returns or throws. It is only ever copied, and compared with 0. */
  private static final Pattern EXIT =
      Pattern.compile("(\\(= \\|`terminationPosition[^|]*\\| (?:\\(- )?)[1-9]\\d*");

  private static final String VARIABLE = "(?:\\|(?!ASSERT)[^|]*\\||arrays_\\w+)";

  /** A hypothesis that two variables are equal. A block has a run of them where branches join. */
  private static final Pattern COPY =
      Pattern.compile(
          "(\\(define-fun (BL_[\\w-]+)__A\\d+ \\(\\) Bool )(\\(= %1$s (%1$s)\\)\\))"
              .formatted(VARIABLE));

  private static final Pattern DIGITS = Pattern.compile("[\\d-]+");
  private static final String DECLARATION = "(declare-fun ";

  private record Copy(String head, String block, String equation, String source) {}

  private final NeutralNames names = new NeutralNames(NormalForm::isNumbered);
  private final Map<String, String> undeclared = new LinkedHashMap<>();
  private final List<String> normal = new ArrayList<>();

  /** Takes the query's declarations, definitions and assertions, a line each. */
  List<String> of(List<String> query) {
    List<String> lines = withSortedTypeFacts(IdleHypotheses.droppedFrom(query));
    int start = 0;
    while (start < lines.size()) {
      String line = lines.get(start);
      List<Copy> copies = copiesFrom(lines, start);
      if (!copies.isEmpty()) {
        addSorted(copies);
      } else if (line.startsWith(DECLARATION)) {
        String name = NeutralNames.tokens(line.substring(DECLARATION.length())).get(0);
        undeclared.merge(NeutralNames.unquoted(name), line, String::concat);
      } else {
        add(line.contains("`termination") ? EXIT.matcher(line).replaceAll("$11") : line);
      }
      start += Math.max(1, copies.size());
    }
    undeclared.values().stream()
        .sorted(Comparator.comparing(NormalForm::withoutDigits))
        .forEach(unused -> normal.add(renamed(unused)));
    return normal;
  }

  /** Gives a later command the query's names. */
  String renamed(String command) {
    return names.rename(command);
  }

  /** Each name is declared just before its first use. */
  private void add(String line) {
    for (String token : NeutralNames.tokens(line)) {
      String declaration = undeclared.remove(NeutralNames.unquoted(token));
      if (declaration != null) {
        normal.add(renamed(declaration));
      }
    }
    normal.add(renamed(line));
  }

  private void addSorted(List<Copy> copies) {
    List<Copy> sorted = new ArrayList<>(copies);
    sorted.sort(
        Comparator.<Copy>comparingInt(copy -> names.number(copy.source()))
            .thenComparing(copy -> withoutDigits(copy.source())));
    for (int i = 0; i < copies.size(); i++) {
      add(copies.get(i).head() + sorted.get(i).equation());
    }
  }

  private static String withoutDigits(String text) {
    return DIGITS.matcher(text).replaceAll("");
  }

  /** Java's types are declared together, and the facts about them come next. */
  private static List<String> withSortedTypeFacts(List<String> query) {
    List<String> lines = new ArrayList<>(query);
    Predicate<String> declaresType =
        line -> line.startsWith(DECLARATION + "T_") || line.startsWith(DECLARATION + "JMLT_");
    int start = endOfRun(lines, endOfRun(lines, 0, declaresType.negate()), declaresType);
    List<String> facts =
        lines.subList(start, endOfRun(lines, start, line -> line.startsWith("(assert ")));
    facts.replaceAll(NormalForm::withSortedOperands);
    Collections.sort(facts);
    return lines;
  }

  private static int endOfRun(List<String> lines, int start, Predicate<String> belongs) {
    int end = start;
    while (end < lines.size() && belongs.test(lines.get(end))) {
      end++;
    }
    return end;
  }

  private static String withSortedOperands(String fact) {
    Matcher list = TYPE_LIST.matcher(fact);
    if (list.matches()) {
      String[] types = list.group(1).split(" ", -1);
      Arrays.sort(types);
      return "(assert (distinct " + String.join(" ", types) + "))";
    }
    Matcher pair = DISJOINT_TYPES.matcher(fact);
    boolean swap =
        fact.contains("(or ") && pair.matches() && pair.group(2).compareTo(pair.group(4)) > 0;
    return swap ? pair.replaceFirst("$1$4$3$2$5") : fact;
  }

  private static List<Copy> copiesFrom(List<String> lines, int start) {
    List<Copy> copies = new ArrayList<>();
    for (String line : lines.subList(start, lines.size())) {
      Matcher copy = COPY.matcher(line);
      if (!copy.matches() || !(copies.isEmpty() || copy.group(2).equals(copies.get(0).block()))) {
        break;
      }
      String source = NeutralNames.unquoted(copy.group(4));
      copies.add(new Copy(copy.group(1), copy.group(2), copy.group(3), source));
    }
    return copies;
  }

  /** The names that OpenJML makes up have an underscore and a digit, and no built-in one has. */
  private static boolean isNumbered(String symbol) {
    boolean digit = false;
    for (int i = 0; i < symbol.length(); i++) {
      digit |= Character.isDigit(symbol.charAt(i));
    }
    return digit && symbol.indexOf('_') >= 0;
  }
}
