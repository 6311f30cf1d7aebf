package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import org.junit.jupiter.api.Test;

class FormalTextTest {
  private final FormalText formal = new FormalText(new Miniature().sources(), Miniature.THEOREMS);

  private Excerpt named(String name) {
    return formal.named(name).orElseThrow();
  }

  @Test
  void aJavaMethodComesWithItsCommentAndContract() {
    assertThat(formal.listing("org.noiseless.core.Adder").orElseThrow().methods())
        .containsOnlyKeys("add");
    assertThat(named("Adder.add").line()).isEqualTo(7);
    assertThat(named("Adder.add").text())
        .isEqualTo(
            """
            /** Adds {@code one}; not static helper(). */
            /*@
            public normal_behavior
              ensures \\result > n;
            @*/
            public static /*@ pure @*/ int add(int n) {
              if (n < 0) { return Far.away(n); } // A stray }.
              return n + ONE;
            }""");
  }

  @Test
  void overloadsShareAnExcerptAndAxiomsHaveNoBody() {
    assertThat(named("spec.Sums.at").text())
        .isEqualTo(
            """
            public normal_behavior
              ensures true;
            model public static pure \\bigint at(\\bigint w);

            public normal_behavior
              ensures false;
            model public static pure \\bigint at(int[] w);""");
    assertThat(named("Sums.at").body()).isEmpty();
    assertThat(named("FirstOne.theorem").body()).isEqualTo("{ return step(); }");
  }

  @Test
  void theFirstMethodOfAJmlCommentLosesItsOpening() {
    String text = "class A {\n\n  /*@\n  normal_behavior\n  model static int f() {}\n  @*/\n}";
    assertThat(Listing.parse("proofs.A", text).methods().get("f").text())
        .isEqualTo("normal_behavior\nmodel static int f() {}");
  }

  @Test
  void aBlankLineInAContractCutsNothingOff() {
    String text =
        "class A {\n\n  static int f() {}\n  normal_behavior\n\n  ensures x;\n  static int g() {}\n}";
    assertThat(Listing.parse("proofs.A", text).methods().get("g").text())
        .isEqualTo("normal_behavior\n\nensures x;\nstatic int g() {}");
  }

  @Test
  void anOpenBraceIsRefused() {
    assertRefuses(
        () -> Listing.parse("proofs.A", "\n\nstatic int f() { {}"),
        "proofs/A.java: a brace is never closed");
  }

  @Test
  void callsAreFollowedThroughImportsAndThePackage() {
    assertThat(formal.callees(named("FirstOne.theorem")))
        .extracting(Excerpt::shortName)
        .containsExactly("Sums.sum", "FirstOne.theorem", "Steps.step");
    assertThat(formal.callees(named("Steps.step"))).contains(named("Adder.add"));
    assertThat(formal.callees(named("Adder.add"))).contains(named("Far.away"));
    assertThat(formal.named("Adder.subtract")).isEmpty();
  }

  @Test
  void codeIsColouredEscapedAndLinked() {
    assertThat(new CodeView(formal, Miniature.LEDGER).folded(named("FirstOne.theorem"), true))
        .isEqualTo(
            """
            <details data-method="proofs.small.FirstOne.theorem" open><summary>\
            <code>FirstOne.theorem</code> <small>verified</small></summary>
            <pre class="code"><span style="--in:0">public normal_behavior
            </span><span style="--in:2">  <i class="clause">requires</i> w &gt; 0;
            </span><span style="--in:2">  <i class="clause">ensures</i> \
            <a tabindex="-1" href="spec.Sums.html#sum">sum</a>(w) &gt; 0;
            </span><span style="--in:0">model static <i class="keyword">boolean</i> \
            <a tabindex="-1" href="proofs.small.FirstOne.html#theorem">theorem</a>(\
            <i class="keyword">\\bigint</i> w) { <i class="keyword">return</i> \
            <a tabindex="-1" href="proofs.lemmas.Steps.html#step">step</a>(); }
            </span></pre>
            <p class="file"><a href="proofs.small.FirstOne.html#theorem">proofs/small/FirstOne.java</a></p></details>
            """);
  }
}
