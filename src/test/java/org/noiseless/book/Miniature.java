package org.noiseless.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A project of three theorems, whose files a test may replace. */
final class Miniature {
  static final Theorem FIRST = new Theorem("first-one", "A", "Small things", "First", "1 < 2.");
  static final Theorem SECOND = new Theorem("second", "B", "Small things", "<script>", "Two.");
  static final Theorem THIRD = new Theorem("third", "C", "Large", "Third", "Three.");
  static final List<Theorem> THEOREMS = List.of(FIRST, SECOND, THIRD);
  static final Ledger LEDGER =
      Ledger.parse(
          """
          tool prover 1
          tool solver 2
          theorem proved first-one proofs.small.FirstOne.theorem
          theorem checked second proofs.small.Second.partialBound
          theorem checked third
          axiom spec.Sums.axiom(\\bigint)
          method verified 00 proofs.small.FirstOne.theorem
          method failed 00 proofs.lemmas.Steps.step
          """);

  final Map<String, String> files = new HashMap<>();

  Miniature() {
    addSpecAndCore();
    addProofs();
  }

  private void addSpecAndCore() {
    files.put(
        "spec/Sums.java",
        """
        package spec;

        public final class Sums {
          /*@
          // A total.
          public normal_behavior
            ensures true;
          model public static pure \\bigint sum(\\bigint w);

          public normal_behavior
            ensures sum(w) == at(w);
          model public static pure boolean unfoldSum(\\bigint w);

          public normal_behavior
            ensures true;
          model public static pure \\bigint at(\\bigint w);

          public normal_behavior
            ensures false;
          model public static pure \\bigint at(int[] w);

          public normal_behavior
            ensures true;
          model public static pure boolean axiom();
          @*/
        }
        """);
    files.put(
        "src/main/java/org/noiseless/core/Adder.java",
        """
        package org.noiseless.core;

        public final class Adder {
          static final int ONE = 1;

          private Adder() {}

          /** Adds {@code one}; not static helper(). */
          /*@
          public normal_behavior
            ensures \\result > n;
          @*/
          public static /*@ pure @*/ int add(int n) {
            if (n < 0) { return Far.away(n); } // A stray }.
            return n + ONE;
          }
        }
        """);
    files.put(
        "src/main/java/org/noiseless/core/Far.java",
        "class Far {\n\n  static int away(int n) { return n; }\n}\n");
  }

  private void addProofs() {
    files.put(
        "proofs/lemmas/Steps.java",
        """
        /*@ model import org.noiseless.core.Adder; model import proofs.small.FirstOne; @*/
        class Steps {

          model static boolean step() { return Adder.add(1) > 0; }

          model static boolean cite() { return FirstOne.theorem(1); }
        }
        """);
    files.put(
        "proofs/small/FirstOne.java",
        """
        /*@ model import static proofs.lemmas.Steps.*; model import static spec.Sums.*; @*/
        /*@ model import org.noiseless.core.Adder; @*/
        class FirstOne {

          public normal_behavior
            requires w > 0;
            ensures sum(w) > 0;
          model static boolean theorem(\\bigint w) { return step(); }

          model static boolean shipped() { return theorem(Adder.add(1)); }

          model static boolean instanceOfOne() { return theorem(1); }
        }
        """);
    files.put(
        "proofs/small/Second.java",
        """
        /*@ model import static proofs.lemmas.Steps.*; @*/
        class Second {

          model static boolean partialBound() { return cite(); }
        }
        """);
    files.put("proofs/small/FirstOne.md", words("By `Steps.step` and `Sums.axiom`."));
    files.put("proofs/small/Second.md", words("Plain."));
    files.put("proofs/large/Third.md", words("By `second`, on docs/examples/two.csv."));
    files.put("docs/examples/two.csv", "a,b\n");
    files.put(
        "proofs/faults.txt",
        "fault: Allow zero\nin: proofs.small.FirstOne.theorem\nreplace: w > 0\nwith: w >= 0\n\n"
            + "fault: Stale\nin: proofs.small.FirstOne.theorem\nreplace: gone\nwith: ;\n");
    files.put("proofs/book/introduction.md", "# I\n\n<!-- contents -->\n\n<!-- uses -->\n");
    for (String chapter : List.of("small", "large", "plausible", "reading")) {
      files.put("proofs/book/" + chapter + ".md", "# C\n\n<!-- theorems -->\n");
    }
  }

  static String words(String proof) {
    return "# T\n\n## Example\n\nSee `first-one`.\n\n## Statement\n\n## Proof\n\n"
        + proof
        + "\n\n## What the formal statement leaves out\n\n## Try it\n";
  }

  Sources sources() {
    return path -> Optional.ofNullable(files.get(path));
  }

  Map<String, String> site() {
    return new Pages(sources(), LEDGER, THEOREMS).build();
  }
}
