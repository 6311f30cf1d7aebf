package org.noiseless.gate;

import java.util.HashMap;
import java.util.Map;
import org.noiseless.gate.syntax.Project;

/** A tiny project that passes the gate: one axiom, one lemma, one theorem and one core class. */
public final class Samples {
  public static final String SPEC = "spec/Base.java";
  public static final String LEMMAS = "proofs/lemmas/Steps.java";
  public static final String THEOREM = "proofs/symbol/Kraft.java";
  public static final String CORE = Project.CORE + "Work.java";

  private static final String HEAD = "package %s; %s public final class %s { %s }";

  private Samples() {}

  public static String lemmas(String members) {
    return HEAD.formatted(
        "proofs.lemmas", "/*@ model import static spec.Base.*; @*/", "Steps", jml(members));
  }

  public static String theorem(String members) {
    return HEAD.formatted(
        "proofs.symbol", "/*@ model import proofs.lemmas.Steps; @*/", "Kraft", jml(members));
  }

  /** Returns a theorem whose only instance goes through a link with this body. */
  public static String aboutJava(String link) {
    return theorem(
            lemma("theorem(\\bigint n)", "requires n > 1; ensures n >= 0;", "")
                + lemma("shipped()", "", link)
                + lemma("instanceTwo()", "", "shipped();"))
        .replace("proofs.lemmas.Steps", "org.noiseless.core.Work");
  }

  /** Takes members in which JML stands between guillemets. */
  public static String core(String members) {
    return HEAD.formatted(
        "org.noiseless.core",
        "import java.math.BigInteger; /*@ model import static spec.Base.*; @*/",
        "Work",
        members.replace("«", "/*@ ").replace("»", " @*/"));
  }

  public static String lemma(String name, String contract, String body) {
    return "public normal_behavior %s ensures true; model public static pure boolean %s { %s return true; }\n"
        .formatted(contract, name, body);
  }

  public static String spec(String members) {
    return HEAD.formatted("spec", "", "Base", jml(members));
  }

  private static String jml(String text) {
    return "/*@ " + text + " @*/";
  }

  public static Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    texts.put(
        SPEC,
        spec("public normal_behavior ensures true; model static pure \\bigint first(int[] a);"));
    texts.put(LEMMAS, lemmas(lemma("step(\\bigint n)", "requires n > 0; ensures n >= 0;", "")));
    texts.put(
        THEOREM,
        theorem(
            lemma("theorem(\\bigint n)", "requires n > 1; ensures n >= 0;", "Steps.step(n);")
                + lemma("instanceTwo()", "ensures true;", "theorem(2);")));
    texts.put(
        CORE,
        core(
            "«public normal_behavior ensures \\result == 1;» static «pure» int one() { return 1; }"));
    return texts;
  }

  public static Project project() {
    return new Project(texts());
  }

  /** What OpenJML prints for a method that it verifies. */
  public static String success(String method) {
    return """
    Starting proof of %1$s(\\bigint) with prover z3_4_3
    Method assertions are validated
    proofs/symbol/Kraft.java:9:Feasibility check #1 - end of preconditions : OK
    proofs/symbol/Kraft.java:9:Feasibility check #2 - at program exit : OK
    Completed proof of %1$s(\\bigint) with prover z3_4_3 - no warnings
    """
        .formatted(method);
  }

  /** What it prints for a postcondition that it cannot establish. */
  public static String failure(String method) {
    return """
    Starting proof of %1$s(\\bigint) with prover z3_4_3
    %1$s Method assertions are INVALID
    proofs/symbol/Kraft.java:9: verify: The prover cannot establish an assertion (Postcondition: x:8:) in method m
    Completed proof of %1$s(\\bigint) with prover z3_4_3 - with warnings
    """
        .formatted(method);
  }
}
