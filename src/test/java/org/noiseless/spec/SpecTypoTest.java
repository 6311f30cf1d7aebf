package org.noiseless.spec;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.gate.syntax.Method;
import org.noiseless.gate.syntax.SourceFile;

/** The model check catches a mistyped definition or axiom. */
@Tag("slow")
class SpecTypoTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Sequences # put                 # k != i;                       # k != i + 1;
          Sums      # unfoldPower         # exponent > 0 ==>              # exponent >= 0 ==>
          Sums      # unfoldPower         # power(base, exponent) == 1    # power(base, exponent) == 0
          Sums      # unfoldSum           # + at(w, n - 1);               # + at(w, n);
          Sums      # unfoldCost          # at(w, n - 1) * at(l           # at(w, n - 1) + at(l
          Sums      # unfoldWidth         # requires radix > 0            # requires radix >= 0
          Sums      # unfoldKraft         # + width(radix, at(l, n - 1))  # + width(2, at(l, n - 1))
          Logarithm # lnBelowTangent      # ln(x) <= x - 1                # ln(x) < x - 1
          Logarithm # lnOfProduct         # x > 0 && y > 0                # x >= 0 && y > 0
          Logarithm # lnOfProduct         # ln(x * y)                     # ln(x + y)
          Entropy   # unfoldInformation   # - at(p, n - 1) * ln           # + at(p, n - 1) * ln
          Codes     # isCode              # at(l, k) >= 1                 # at(l, k) >= 0
          Codes     # unfoldIsPrefix      # b < (a + 1)                   # b <= (a + 1)
          Codes     # unfoldDecipherable  # sameMessage(a, countA, b,     # sameMessage(a, countA, a,
          """)
  void catchesTypo(String file, String method, String original, String typo) {
    SpecCheck check = new SpecCheck(edited(file, original, typo));
    Method mistyped =
        check.methods().stream().filter(m -> m.name().equals(method)).findAny().orElseThrow();
    Random random = new Random(1);
    assertThatThrownBy(
            () -> random.ints(SpecTest.DRAWS).forEach(unused -> check.check(mistyped, random)))
        .hasMessageContainingAll(mistyped.qualifiedName(), "is false in the model");
  }

  @Test
  void functionWithoutModelFails() {
    List<SourceFile> files = edited("Logarithm", "\\real ln(", "\\real lg(");
    assertThatThrownBy(() -> new SpecCheck(files)).hasMessage("spec.Logarithm.lg has no model");
  }

  @Test
  void fileWithoutModelFails() {
    SourceFile file = SourceFile.parse("spec/New.java", "package spec; final class New {}");
    assertThatThrownBy(() -> new SpecCheck(List.of(file)))
        .hasMessage("spec/New.java needs the model org.noiseless.spec.NewModel");
  }

  private static List<SourceFile> edited(String name, String original, String typo) {
    return SpecTest.FILES.stream()
        .map(
            file ->
                file.simpleName().equals(name)
                    ? SourceFile.parse(file.path(), file.text().replace(original, typo))
                    : file)
        .toList();
  }
}
