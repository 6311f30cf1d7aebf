package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Dictionary;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

class RestsOnTest {
  private static List<String> restingOn(String basis, JsonNode object) {
    List<String> keys = new ArrayList<>();
    object.get("restsOn").fieldNames().forEachRemaining(keys::add);
    assertThat(keys).allMatch(object::hasNonNull);
    return keys.stream()
        .filter(key -> object.at("/restsOn/" + key).asText().equals(basis))
        .toList();
  }

  private static Cli run(String command) {
    return Cli.run(command.split(" "));
  }

  @Test
  void everyVerdictAndFigureOfAnAuditIsProved() {
    String command = "audit --weights=5,3,2 --codewords=0,01,11 --claim=entropy=1.49";
    JsonNode audit = run(command + " --json").json();
    assertThat(restingOn("proved", audit))
        .containsExactly(
            "passed",
            "kraftSum",
            "feasible",
            "complete",
            "prefixFree",
            "uniquelyDecipherable",
            "optimal",
            "cost",
            "optimalCost",
            "meanLength",
            "entropy",
            "redundancy",
            "claims");
    assertThat(restingOn("tested", audit)).isEmpty();
    assertThat(restingOn("proved", audit.at("/claims/0"))).containsExactly("holds", "value");
    assertThat(run(command).out()).contains("\nRests on proved code.\n");
  }

  @Test
  void whatTheInputCannotTellRestsOnNothing() {
    assertThat(restingOn("proved", run("audit --lengths=1,2,2 --json").json()))
        .containsExactly("passed", "kraftSum", "feasible", "complete");
  }

  @Test
  void aLoneSymbolOfLengthZeroIsJudgedByConvention() {
    String command = "audit --weights=3 --lengths=0";
    assertThat(restingOn("tested", run(command + " --json").json()))
        .containsExactly("passed", "optimal", "cost", "optimalCost", "meanLength", "redundancy");
    assertThat(run(command).out())
        .contains("Rests on tested code. Proved: Kraft sum; feasible; complete; entropy.");
  }

  @Test
  void aMeanWordLengthIsTestedWhereItsCertificateWouldNotFit() {
    assertThat(restingOn("tested", run("code tunstall 7 3 --bits=2 --json").json()))
        .containsExactly("words");
    // 3,000 inner nodes with 3,000 times 128 bits each are past 2^30 bits.
    Distribution<Integer> skewed =
        Distribution.ofWeights(BigInteger.ONE.shiftLeft(127), BigInteger.ONE);
    List<List<Integer>> words = new ArrayList<>(List.of(Collections.nCopies(3000, 1)));
    for (int ones = 0; ones < 3000; ones++) {
      words.add(Stream.concat(Collections.nCopies(ones, 1).stream(), Stream.of(0)).toList());
    }
    Backed<Rational> mean = Dictionary.of(List.of(0, 1), words).backedMeanLength(skewed);
    assertThat(mean.basis()).isEqualTo(Basis.TESTED);
    // A geometric sum, compared without reducing a fraction of 400,000 bits.
    BigInteger total = skewed.integerTotal();
    assertThat(mean.value().denominator()).isEqualTo(total.pow(2999));
    assertThat(mean.value().numerator()).isEqualTo(total.pow(3000).shiftRight(127));
  }

  @Test
  void aSourceWithMemoryHasProvedAndTestedFigures() {
    JsonNode chain = Cli.withInput("from,a,b\na,9,1\nb,1,1\n", "markov", "-", "--json").json();
    assertThat(restingOn("proved", chain))
        .containsExactly("entropyRate", "sequences", "stationary");
    assertThat(restingOn("tested", chain)).containsExactly("codeRate", "redundancy", "period");
    assertThat(restingOn("proved", run("channel --symmetric=0.1 --json").json()))
        .containsExactly("capacity", "digitsReached", "width", "inputs");
    assertThat(restingOn("proved", run("typical 3 1 --block=4 --epsilon=0.2 --json").json()))
        .containsExactly("entropy");
  }

  @Test
  void anObjectWithTheUsersKeysGetsNoOther() {
    JsonNode joint =
        Cli.withInput("restsOn,y,p\n0,0,1\n1,0,1\n1,1,2\n", "joint", "-", "--json").json();
    assertThat(joint.get("entropies").fieldNames()).toIterable().containsExactly("restsOn", "y");
    assertThat(restingOn("proved", joint)).contains("entropies", "mutualInformation");
    assertThat(restingOn("tested", joint)).containsExactly("independent", "witness");
  }
}
