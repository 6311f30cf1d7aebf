package org.noiseless.gate.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.gate.Samples.lemma;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.gate.Samples;

/** A planted example of each way in which a proof's source can lie. */
class SourceChecksTest {
  private static final String WRITER =
      "«public normal_behavior assignable a[*];» static void fill(int[] a) { a[0] = 7; }";

  private static List<String> refusals(String path, String text) {
    return SourceChecks.refusals(Samples.project().with(path, text));
  }

  private static List<String> inLemmas(String members) {
    return refusals(Samples.LEMMAS, Samples.lemmas(lemma("step(\\bigint n)", "", "") + members));
  }

  private static List<String> inCore(String members) {
    return refusals(Samples.CORE, Samples.core(members));
  }

  private static List<String> inJava(String statements) {
    return inCore(
        WRITER
            + "«public normal_behavior requires 0 <= k <= 9; model static pure boolean digit(int k) { return true; }"
            + " public normal_behavior ensures true; model static pure boolean any(int k) { return true; }»"
            + "«public normal_behavior assignable a[*], b[*];»"
            + "static void run(int[] a, int[] b, int n, long big, BigInteger x) {"
            + statements
            + "}");
  }

  private static void assertRefused(List<String> refusals, String reason) {
    assertThat(refusals).anySatisfy(line -> assertThat(line).contains(reason));
  }

  @Test
  void acceptsTheSample() {
    assertThat(SourceChecks.refusals(Samples.project())).isEmpty();
  }

  @Test
  void refusesStaleSnapshot() throws IOException {
    String text =
        Files.readString(Path.of("src/test/resources/org/noiseless/gate/why3/StaleSnapshot.txt"));
    assertRefused(refusals("proofs/lemmas/StaleSnapshot.java", text), "leaves by break");
  }

  @Test
  void namesTheFileAndLine() {
    assertThat(inLemmas("// two\n" + lemma("bad()", "", "\nassume false;")))
        .contains(
            "proofs/lemmas/Steps.java:4: 'assume' is believed without proof;"
                + " state axioms as methods in spec/");
  }

  @Test
  void refusesRecursionThroughBodiesAndContracts() {
    String cycle = "recursion can prove anything: proofs.lemmas.Steps.a";
    assertRefused(inLemmas(lemma("a()", "ensures false;", "a();")), cycle);
    assertRefused(inLemmas(lemma("a()", "ensures \\result == !a();", "")), cycle);
    assertRefused(inLemmas(lemma("a()", "", "b();") + lemma("b()", "requires a();", "")), cycle);
  }

  @Test
  void refusesRecursionBetweenClasses() {
    String lemmas =
        Samples.lemmas(lemma("step(\\bigint n)", "", "proofs.symbol.Kraft.theorem(n);"));
    assertRefused(refusals(Samples.LEMMAS, lemmas), "Steps.step -> proofs.symbol.Kraft.theorem");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          while (true) { } # a loop without decreases
          maintaining true; for (;;) { } # a loop without decreases
          decreases 1; do { } while (true); # 'do' here is outside
          assume false; # 'assume' is believed
          unreachable; # changes what the prover checks
          havoc n; # changes what the prover checks
          nowarn; # changes what the prover checks
          halt; # 'halt' is not a statement
          split n > 0; # 'split' is not a statement
          assert (\\sum int k; 0 <= k < 3; k) == 0; # is not implemented
          assert \\java_math(1) == 1; # changes the arithmetic
          assert n / 2.0 == 0; # is a floating literal
          assert (1 << 32) != 1; # is a bit operator
          assert (n & 1) == 0; # is a bit operator
          assert \\old(n, Label) == 0; # ',' here is outside
          assert (* anything *); # '*' here is outside
          throw null; # 'throw' here is outside
          Elsewhere.magic(); # which is not verified
          """)
  void refusesInALemma(String statement, String reason) {
    assertRefused(inLemmas(lemma("bad(\\bigint n)", "", statement)), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          axiom false; # 'axiom' is believed
          static invariant false; # is assumed where
          normal_behavior ensures false; model static pure boolean f(); # without a body is believed
          normal_behavior ensures true; model static pure heap_free void f() { } # heap_free is believed
          normal_behavior ensures true; model static pure skipesc void f() { } # changes what the prover
          normal_behavior ensures true; model static pure inline void f() { } # changes what the prover
          normal_behavior ensures true; model static code_bigint_math void f() { } # changes the arithmetic
          normal_behavior diverges true; model static pure void f() { } # changes what the prover
          normal_behavior measured_by 1; model static pure void f() { } # 'measured_by' here is outside
          normal_behavior also normal_behavior ensures true; model static void f() { } # 'also' here
          behavior ensures false; model static pure void f() { } # one normal_behavior case
          model static pure void f() { } # no normal_behavior contract
          normal_behavior ensures true; model static pure void step(int n) { } # overloads cannot be told
          normal_behavior ensures true; model static pure void halt() { } # would read as a JML statement
          static ghost int g = 0; # 'ghost' here is outside
          """)
  void refusesAmongLemmas(String member, String reason) {
    assertRefused(inLemmas(member), reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"//" + "@ assume false;", "/*+ESC@ assume false; @*/", "/*-RAC@ x @*/"})
  void refusesOtherKindsOfJmlComment(String comment) {
    assertRefused(inJava(comment + "\n"), "JML belongs in plain block comments");
  }

  @Test
  void refusesJmlNestedInAJmlComment() {
    assertRefused(inJava("«//+ESC@ assume false;\n»"), "JML belongs in plain block comments");
  }

  @ParameterizedTest
  @ValueSource(strings = {"// \\" + "u000a n = 1;\n", "// \r n = 1;\n"})
  void refusesCodeHiddenInAComment(String comment) {
    assertRefused(inJava(comment), "can hide code");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          for (int v : a) { } # for-each loop has no decreases
          «decreases 1; loop_writes a[*];» while (n > 0) { n--; } # loop_writes leaves out n
          «decreases 1; loop_writes a[0];» while (n > 0) { a[n] = 0; } # needs loop_writes with a[*]
          «decreases 1;» while (n > 0) { fill(a); } # needs loop_writes with a[*]
          «decreases 1;» while (n > 0) { a[0] = 1; a = b; } # a name that it also changes
          «decreases 1;» while (n > 0) { int[] c = a; c[0] = 1; } # a name that it also changes
          «maintaining first(a) == 1; decreases 1;» while (n > 0) { a[0] = 2; break; } # leaves by break
          «maintaining first(b) == 1; decreases 1;» while (n > 0) { a[0] = 2; return; } # leaves by break
          «decreases 1;» while (n > 0) { a[0] = 2; break; } «assert first(a) == 1;» # leaves by break
          «decreases 1;» while (n > 0) { fill(a); return; } # leaves by break
          «decreases 1;» while (n > 0) { a[0] = 2; continue; } # leaves by break
          «decreases 1;» while (n > 0) { int[] c = new int[1]; c[0] = 1; a = c; break; } # leaves by break
          «decreases 1;» while (n > 0) { a = new int[] {1}; break; } # leaves by break
          «decreases 1;» while (n > 0) { a[0] = 2; «decreases 1;» while (n > 1) { return; } } # leaves by break
          BigInteger[] c = {x}; «decreases 1;» while (n > 0) { c = new BigInteger[1]; } # must maintain
          «assert \\old(first(a)) == 1;» # reads the new array
          «assert 0 <= a[0] - \\old(a[0]) <= 1;» # in a chain of comparisons
          «assert any(n + 1);» # may overflow unseen
          «assert any((int) (n * n));» # may overflow unseen
          «ghost int g = n + 1; assert any(g);» # may overflow unseen
          «set n = 1;» # ghost code changes
          «ghost int[] g = a; set g[0] = 1;» # ghost code changes
          «set fill(a);» # ghost code changes
          «return;» # ghost code changes
          n = 1 «+ 1»; # mixes Java and JML
          if (n > 0) «assert true;» n = 1; # outside
          assert n > 0; # 'assert' here is outside
          n += big; # narrows a long
          boolean same = x == BigInteger.valueOf(1); # takes equal BigIntegers
          x = x.pow(2); # calls pow, which is not verified
          java.util.Arrays.fill(a, 0); # which is not verified
          n = org.noiseless.exact.Limits.MAX_SYMBOLS; # is not in the verified sources
          boolean t = proofs.lemmas.Steps.step(1); # which does not ship
          """)
  void refusesInJava(String statements, String reason) {
    assertRefused(inJava(statements), reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "«decreases 1; loop_writes n, a[*];» for (int i = 0; i < n; i++) { int t = 0; t++; n--; fill(a); }",
        "«decreases 1;» while (n > 0) { int[] c = new int[1]; fill(c); a = c; }",
        "«decreases 1;» while (n > 0) { if (a[0] == 2) { break; } }",
        "«ghost \\bigint g = first(a); set g = g + 1; assert digit(n + 1) & any(n);»",
        "// assume, axiom and skipesc are only words here\n big += n;"
      })
  void acceptsTheSoundForm(String statements) {
    assertThat(inJava(statements)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          «normal_behavior ensures true;» static void f() { } # must be pure or say what
          «normal_behavior assignable \\everything;» static void f() { } # believed to leave arrays
          «normal_behavior ensures true;» @SkipEsc static void f() { } # an annotation can change
          @Options("x") static void f() { } # an annotation can change
          «normal_behavior ensures false;» static «pure» void f(); # without a body is believed
          «normal_behavior ensures true;» void f() { } # must be static
          «normal_behavior ensures true;» static «pure» void f(BigInteger[] w) { } # must require
          «normal_behavior ensures true;» static «pure» int[][] f() { } # must ensure
          static «final» int N = 1; # does not see a 'final'
          @SuppressWarnings("a b") static void f() { } # can hide code
          «normal_behavior ensures (\\forall int n; true);» static «pure» void f(int n) { } # hides another
          «normal_behavior old int n = 5;» static «pure» void f(int n) { } # hides another
          «normal_behavior ensures true;» static void f(int n) { «if (true) ghost int n = 0;» } # hides another
          static int counter = 0; # not an int or long constant
          static final int N = Other.count(); # not an int or long constant
          static final int N = Other.COUNT; # it is computed
          static final int N = 65536 * 65536; # it is computed
          static { } # '{' here is outside
          static final class Inner { } # 'class' here is outside
          } final class Second { # 'final' here is outside
          """)
  void refusesAmongCoreMembers(String member, String reason) {
    assertRefused(inCore(member), reason);
  }

  @Test
  void nullMustBeExcludedFromTheWholeArray() {
    String method =
        "«normal_behavior requires (\\forall int k; %s; w[k] != null);»"
            + " static «pure» void f(BigInteger[] w) { }";
    assertThat(inCore(method.formatted("0 <= k < w.length"))).isEmpty();
    String upTo = method.formatted("0 <= k <= 3").replace("requires", "requires w.length == %s &&");
    assertThat(inCore(upTo.formatted("3 + 1"))).isEmpty();
    assertRefused(inCore(upTo.formatted("3 + 2")), "must require");
    assertRefused(inCore(method.formatted("0 <= k < 1")), "must require");
    assertRefused(inCore(method.formatted("0 < k < w.length")), "must require");
  }

  @Test
  void refusesFilesThatReplaceOrHideSources() {
    assertRefused(
        refusals("spec/Math.java", "package spec; final class Math {}"), "hides one of Java's");
    assertRefused(refusals("proofs/symbol/Kraft.jml", ""), "a .jml file replaces the contracts");
    assertRefused(refusals("proofs/Gibbs.java", Samples.theorem("")), "does not match its path");
    assertRefused(refusals("proofs/package-info.java", "package proofs; class A {}"), "'class'");
    assertThat(refusals("proofs/package-info.java", "/** Proofs. */ package proofs;")).isEmpty();
    assertRefused(
        refusals("proofs/Krafft.java", "package proofs; final class Krafft {}"),
        "is not named after a theorem");
    assertRefused(
        refusals(Samples.CORE, Samples.core("").replace("java.math.BigInteger", "java.util.List")),
        "java.util.List is not verified");
  }

  @Test
  void specStandsAloneAndKeepsArraysOutOfHeapFreeFunctions() {
    String borrows =
        "normal_behavior ensures proofs.lemmas.Steps.step(1); model static pure void f();";
    assertRefused(refusals(Samples.SPEC, Samples.spec(borrows)), "spec/ must stand alone");
    String reads = "normal_behavior ensures true; model static pure heap_free int f(int[] a);";
    assertRefused(refusals(Samples.SPEC, Samples.spec(reads)), "cannot read an array");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          example() # ensures true; # theorem(2);
          instanceAny(\\bigint n) # ensures true; # theorem(n);
          instanceTwo() # requires false; # theorem(2);
          instanceTwo() # ensures true; # if (false) theorem(2);
          instanceTwo() # ensures true; # boolean b = false && theorem(2);
          instanceTwo() # ensures true; # if (true) return true; theorem(2);
          """)
  void refusesATheoremThatIsNeverApplied(String name, String contract, String body) {
    String members =
        lemma("theorem(\\bigint n)", "ensures n > 0;", "") + lemma(name, contract, body);
    assertRefused(refusals(Samples.THEOREM, Samples.theorem(members)), "is sure to call it");
  }

  @Test
  void refusesATheoremThatClaimsNothing() {
    String members =
        lemma("theorem()", "ensures true;", "") + lemma("instanceOne()", "", "theorem();");
    assertRefused(refusals(Samples.THEOREM, Samples.theorem(members)), "must ensure something");
    String bare = Samples.theorem(members.replaceFirst("ensures true", "ensures \\\\result"));
    assertRefused(refusals(Samples.THEOREM, bare), "must ensure something");
  }

  @Test
  void keepsATheoremApartFromTheJavaAndTiedToIt() {
    String sound = Samples.aboutJava("theorem(Work.one() + 1);");
    assertThat(refusals(Samples.THEOREM, sound)).isEmpty();
    String sized = sound.replace("theorem(\\bigint n)", "theorem(int n)");
    assertRefused(refusals(Samples.THEOREM, sized), "free of Java's types and code");
    String calling = sound.replace("n >= 0", "n >= Work.one()");
    assertRefused(refusals(Samples.THEOREM, calling), "free of Java's types and code");
    assertRefused(refusals(Samples.THEOREM, Samples.aboutJava("theorem(2);")), "must call core");
    String unused = sound.replace("{ shipped();", "{ theorem(2);");
    assertRefused(refusals(Samples.THEOREM, unused), "shipped: no instance method");
  }
}
