package org.noiseless.audit.conform.planted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.TaskResult;

/** Measures the default run: it passes the reference adapter, and fails it with any one fault. */
@Tag("slow")
class PlantedFaultsTest {
  @TestFactory
  Stream<DynamicTest> theDefaultRunCatchesEveryFault() {
    return Stream.of(
            tests(PlantedLengths::new, PlantedLengths.Fault.values()),
            tests(PlantedCodewords::new, PlantedCodewords.Fault.values()),
            tests(PlantedShannon::new, PlantedShannon.Fault.values()),
            tests(PlantedDecipherable::new, PlantedDecipherable.Fault.values()),
            tests(PlantedEntropy::new, PlantedEntropy.Fault.values()),
            tests(PlantedTunstall::new, PlantedTunstall.Fault.values()),
            tests(PlantedElias::new, PlantedElias.Fault.values()))
        .flatMap(tests -> tests);
  }

  private static <Q extends Request, A, F extends Enum<F>> Stream<DynamicTest> tests(
      Function<Optional<F>, Planted<Q, A, F>> adapter, F[] faults) {
    Planted<Q, A, F> right = adapter.apply(Optional.empty());
    List<Q> sent = new ArrayList<>();
    TaskResult<Q> result =
        Conformance.standard()
            .check(
                right.task(),
                request -> {
                  sent.add(request);
                  return right.answer(request);
                });
    DynamicTest passes =
        DynamicTest.dynamicTest(
            right.toString(),
            () -> {
              result.assertConforms();
              assertThat(result.passed()).isEqualTo(sent.size());
            });
    return Stream.concat(
        Stream.of(passes),
        Stream.of(faults)
            .map(fault -> adapter.apply(Optional.of(fault)))
            .map(
                faulty ->
                    DynamicTest.dynamicTest(faulty.toString(), () -> assertCaught(faulty, sent))));
  }

  /** Replays the run's requests up to the first failure, which saves the time of shrinking. */
  private static <Q extends Request, A> void assertCaught(Planted<Q, A, ?> faulty, List<Q> sent) {
    Function<Q, Outcome> outcome = request -> faulty.task().judge(request, faulty).outcome();
    assertThat(sent.stream().map(outcome).anyMatch(Outcome::isFailure))
        .as("%s is caught", faulty)
        .isTrue();
    assertThat(sent.stream().map(outcome).anyMatch(Outcome.PASSED::equals))
        .as("%s is right at times", faulty)
        .isTrue();
  }
}
