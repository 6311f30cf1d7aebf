package org.noiseless.gate.openjml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Drops the hypotheses that depend on what OpenJML proved before in the same process: the number
 * that it gave the heap, and the value of a constant that the query does not use, such as the JDK's
 * own. It also drops two axioms that only slow z3. With fewer hypotheses z3 can only prove less.
 */
final class IdleHypotheses {
  private static final Pattern VALUE =
      Pattern.compile(
          "\\(define-fun (\\S+__A\\d+) \\(\\) Bool \\(= (\\|[^|]*\\|) (?:\\d+|\\(- \\d+\\))\\)\\)");

  private static final Pattern HEAP = Pattern.compile("\\|[\\w.]+__heap___[\\d_-]+\\|");

  /** A field is its class, an underscore and its name. A variable's name has three underscores. */
  private static final Pattern CONSTANT = Pattern.compile("\\|(?!.*___)[a-z.]+[A-Z]\\w*_\\w+\\|");

  private static final Pattern TRANSITIVITY =
      Pattern.compile(
          "\\(assert \\(forall .*\\(and \\(\\w+SubType t1 t2\\) \\(\\w+SubType t2 t3\\).*");

  private IdleHypotheses() {}

  static List<String> droppedFrom(List<String> query) {
    List<String> kept = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    // Each BigInteger may have a subtype of its own, and z3 would try every chain of three.
    boolean manyTypes = query.stream().anyMatch(line -> line.contains("T_java_math_BigInteger"));
    for (String line : query) {
      if (manyTypes && TRANSITIVITY.matcher(line).matches()) {
        continue;
      }
      Matcher value = VALUE.matcher(line);
      if (value.matches() && HEAP.matcher(value.group(2)).matches()) {
        dropped.add(value.group(1));
      } else if (value.matches() && isUnusedConstant(value.group(2), line, query)) {
        dropped.add(value.group(1));
        kept.removeIf(earlier -> declares(earlier, value.group(2)));
      } else {
        kept.add(line.startsWith("(assert ") ? without(dropped, line) : line);
      }
    }
    return kept;
  }

  private static boolean isUnusedConstant(String name, String fact, List<String> query) {
    return CONSTANT.matcher(name).matches()
        && query.stream()
            .allMatch(line -> !line.contains(name) || line.equals(fact) || declares(line, name));
  }

  private static boolean declares(String line, String name) {
    return line.startsWith("(declare-fun " + name);
  }

  /** A block nests to the right. Used in any other way, a dropped name is an error to z3. */
  private static String without(List<String> hypotheses, String block) {
    String rest = block;
    for (String hypothesis : hypotheses) {
      String implication = "(=> " + hypothesis + " ";
      int start = rest.indexOf(implication);
      if (start >= 0) {
        rest =
            rest.substring(0, start)
                + rest.substring(start + implication.length(), rest.length() - 1);
      }
    }
    return rest;
  }
}
