package org.noiseless.gate.openjml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands between OpenJML and z3. It holds a query back until it is whole, and passes on its {@link
 * NormalForm}. OpenJML awaits one reply to each line, and still gets one.
 */
public final class Relay {
  /** A search for a contradiction mostly finds none, and would use up any budget. */
  private static final int FEASIBILITY_STEPS = 300_000;

  /** z3 can look for the values of a product for ever without counting a step. */
  private static final String CHECK_WITHOUT_PRODUCTS =
      "(check-sat-using (using-params smt :arith.solver 2 :arith.nl false))";

  private static final String FEASIBILITY = "(assert (= |__JML_FeasCheck_| ";
  private static final String QUIET = "(set-option :print-success false)";

  /** z3 replies "success" to this, so it can stand in for a line that is held back. */
  private static final String SPEAK = "(set-option :print-success true)";

  private final NormalForm form = new NormalForm();
  private final List<String> held = new ArrayList<>();
  private boolean whole;
  private boolean searching;

  Relay() {}

  /** Passes standard input on, a line at a time. */
  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Writer out = new OutputStreamWriter(System.out, UTF_8);
    Relay relay = new Relay();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      out.append(relay.pass(line)).append('\n').flush();
    }
  }

  /** Returns what z3 gets in place of this command. */
  String pass(String line) {
    if (!whole) {
      if (line.startsWith("(declare-") || line.startsWith("(define-") || isAssertion(line)) {
        held.add(line);
        return SPEAK;
      }
      if (!held.isEmpty()) {
        whole = true;
        return QUIET + "\n" + String.join("\n", form.of(held)) + "\n" + answeredOnce(line);
      }
    }
    if (line.startsWith(FEASIBILITY) && !line.startsWith("0", FEASIBILITY.length())) {
      searching = true;
      return QUIET + "(set-option :rlimit " + FEASIBILITY_STEPS + ")" + answeredOnce(line);
    }
    return searching && line.equals("(check-sat)") ? CHECK_WITHOUT_PRODUCTS : form.renamed(line);
  }

  private static boolean isAssertion(String line) {
    return line.startsWith("(assert ");
  }

  private String answeredOnce(String line) {
    return form.renamed(line) + SPEAK;
  }
}
