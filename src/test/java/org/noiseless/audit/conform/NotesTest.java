package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.audit.conform.WeightLists.of;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a result says beside its counts. */
class NotesTest {
  private static final Conformance CHECK = Conformance.standard().withRandomCases(0);
  private static final Request.Lengths LONE = new Request.Lengths(of(0, 3), 2, OptionalInt.empty());

  private static <Q extends Request, A> TaskResult<Q> run(
      Conformance check, Task<Q, A> task, Stream<Q> requests, Implementation<Q, A> code) {
    return check.check(task, requests.map(q -> new Case<>("", q)).toList(), List.of(), code);
  }

  @Test
  void anEmptyCodewordPassesWithANoteUnlessForbidden() {
    TaskResult<?> noted = run(CHECK, Task.LENGTHS, Stream.of(LONE), q -> new int[2]);
    assertThat(noted.conforms()).isTrue();
    assertThat(noted.toString()).contains("\nnote: a lone symbol got the empty codeword");
    Conformance strict =
        CHECK.withoutEmptyCodeword().withSeed(2).with(Limit.MAX_RADIX, 2).withRandomCases(0);
    assertThat(
            run(strict, Task.LENGTHS, Stream.of(LONE), q -> new int[q.size()])
                .failures()
                .get(0)
                .judgement())
        .isEqualTo(
            Judgement.invalid("the lone symbol has length 0, and an empty codeword is forbidden"));
    assertThat(run(strict, Task.LENGTHS, Stream.of(LONE), q -> new int[] {0, 1}))
        .isEqualTo(new TaskResult<>(Task.LENGTHS, 1, 0, 0, 0, List.of()));
    Request.Shannon lone = new Request.Shannon(of(1), 2);
    assertThat(run(strict, Task.SHANNON, Stream.of(lone), q -> new int[] {0}).failed()).isOne();
    assertThat(run(strict, Task.SHANNON, Stream.of(lone), q -> new int[] {1}).conforms()).isTrue();
  }

  @Test
  void refusalsAloneAreNoPass() {
    Request.Lengths impossible = new Request.Lengths(of(1, 1, 1), 2, OptionalInt.of(1));
    assertThat(run(CHECK, Task.LENGTHS, Stream.of(impossible), Textbook::lengths))
        .hasToString(
            """
            lengths: 0 passed, 0 failed, 1 unsupported, 0 not run
            note: only impossible requests got a reply, and refusing them shows nothing""");
    assertThat(run(CHECK, Task.LENGTHS, Stream.of(impossible, LONE), Textbook::lengths).passed())
        .isEqualTo(2);
  }

  @Test
  void failuresOnLargeRequestsAloneGetAHint() {
    for (int size : new int[] {257, 258, 2000}) {
      Request.Shannon request = new Request.Shannon(WeightLists.equal(size), 2);
      Conformance fixed = CHECK.with(Limit.MIN_SYMBOLS, size);
      TaskResult<?> result = run(fixed, Task.SHANNON, Stream.of(request), q -> new int[0]);
      assertThat(result.notes()).hasSize(size == 257 ? 0 : 1);
      assertThat(result.toString().contains("...\n")).isEqualTo(size == 2000);
    }
  }

  @Test
  void theFirstFiveReasonsForDecliningAreKept() {
    Stream<Request.Shannon> requests =
        IntStream.rangeClosed(1, 7).mapToObj(n -> new Request.Shannon(WeightLists.equal(n), 2));
    TaskResult<?> result =
        run(
            CHECK,
            Task.SHANNON,
            requests,
            q -> {
              throw q.size() == 1
                  ? NoAnswerException.unsupported()
                  : new NoAnswerException(Outcome.UNSUPPORTED, "no " + q.size());
            });
    assertThat(result.notes()).containsExactly("no 2", "no 3", "no 4", "no 5", "no 6");
  }
}
