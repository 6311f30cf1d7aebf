package org.noiseless.gate.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.noiseless.gate.Samples;
import org.noiseless.gate.syntax.Project;
import org.noiseless.gate.tools.Tools;
import org.noiseless.gate.why3.Why3;

@Tag("slow")
class TrivialBodiesTest {
  private static final Tools TOOLS = new Tools(System.getenv());
  private static final String RIVAL = "proofs.symbol.Kraft.theoremRival";
  private static final String DOUBLE = "proofs.symbol.Kraft.theoremDouble";

  /** The first is met by returning the rival, and the second by nothing so simple. */
  private static final String THEOREMS =
      """
      public normal_behavior requires rival > 0; ensures 0 < \\result <= rival;
      model public static pure \\bigint theoremRival(\\bigint n, \\bigint rival) {
        if (n > 0) { return 1; } // A stray }.
        return 1;
      }
      public normal_behavior ensures \\result == 2 * n;
      model public static pure \\bigint theoremDouble(\\bigint n) { return n + n; }
      """;

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  private boolean run(String... listed) throws IOException {
    assumeTrue(TOOLS.find("why3").isPresent() && TOOLS.find("z3").isPresent());
    Project project = Samples.project().with(Samples.THEOREM, Samples.theorem(THEOREMS));
    return new TrivialBodies(new Why3(TOOLS), project, new PrintStream(printed, true, UTF_8))
        .run(List.copyOf(project.files()), Set.of(listed));
  }

  @Test
  void findsTheParameterThatMeetsAContract() throws IOException {
    assertThat(run()).isFalse();
    assertThat(printed.toString(UTF_8).lines())
        .containsExactly(
            "TRIVIAL " + RIVAL + " holds of: return rival;",
            "why3: 1 of 2 statements need more than a trivial body.");
  }

  @Test
  void passesOnlyIfTheListIsExact() throws IOException {
    assertThat(run(RIVAL)).isTrue();
    assertThat(run(RIVAL, DOUBLE)).isFalse();
    assertThat(printed.toString(UTF_8)).contains(DOUBLE + ", which no trivial body meets");
  }

  @Test
  void anExceptionNeedsAReason() {
    assertThat(TrivialBodies.exceptions("# Note\n\n" + RIVAL + ": Why.\n")).containsExactly(RIVAL);
    assertThatThrownBy(() -> TrivialBodies.exceptions(RIVAL + ":\n")).hasMessageContaining(RIVAL);
  }
}
