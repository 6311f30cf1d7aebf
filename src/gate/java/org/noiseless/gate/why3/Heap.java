package org.noiseless.gate.why3;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Java's arrays and BigIntegers. A reference is an address, and those below {@code next} are in
 * use. No JML formula can speak of an unused address, so each is taken to hold already what it will
 * hold when the method first sees it. Making an array, or getting one from a call, then changes no
 * heap.
 */
final class Heap {
  static final List<Type> TYPES = Arrays.stream(Type.values()).filter(Type::isArray).toList();

  private Heap() {}

  /** A cell of an int or long array holds a code, so that no heap has an entry out of range. */
  static String declarations() {
    StringBuilder text =
        new StringBuilder(
            """
            type heap
            function cells heap int : map int int
            function length int : int
            function value int : int
            function int_of int : int
            function long_of int : int
            axiom lengths: forall a [length a]. 0 <= length a <= %d
            axiom int_codes: forall c [int_of c]. %s
            axiom long_codes: forall c [long_of c]. %s
            val ghost ref next : int
            val ghost big_integer (n: int) : int ensures { result <> 0 && value result = n }
            """
                .formatted(
                    Integer.MAX_VALUE,
                    Type.INT.range("int_of c").orElseThrow(),
                    Type.LONG.range("long_of c").orElseThrow()));
    TYPES.forEach(type -> text.append(operations(type)));
    return text.toString();
  }

  /** The translation checks the index, the size and the range before it uses these. */
  private static String operations(Type type) {
    return """
    val ghost ref %1$s : heap
    val ghost new_%1$s (n: int) : int writes { next }
      ensures { old next <= result < next && length result = n }
      ensures { forall i [(cells %1$s result)[i]]. %2$s = 0 }
    val ghost store_%1$s (a i v: int) : unit writes { %1$s }
      ensures { cells %1$s a = (cells (old %1$s) a)[i <- (cells %1$s a)[i]] && %3$s = v }
      ensures { %4$s }
    """
        .formatted(
            type.heap(),
            entry(new Term("result", type), "i"),
            entry(new Term("a", type), "i"),
            unchanged(type, "(old " + type.heap() + ")", Stream.of("r <> a")));
  }

  static String cells(Term array) {
    return "(cells " + array.type().heap() + " " + array + ")";
  }

  static String entry(Term array, String index) {
    String cell = cells(array) + "[" + index + "]";
    return switch (array.type()) {
      case INTS -> "(int_of " + cell + ")";
      case LONGS -> "(long_of " + cell + ")";
      default -> cell;
    };
  }

  /** Says that each array r that meets the conditions holds what it held in an earlier heap. */
  static String unchanged(Type type, String earlier, Stream<String> conditions) {
    return "(forall r [cells %1$s r]. %2$s -> cells %1$s r = cells %3$s r)"
        .formatted(type.heap(), Term.all(conditions), earlier);
  }
}
