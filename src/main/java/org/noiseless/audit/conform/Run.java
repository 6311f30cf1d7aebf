package org.noiseless.audit.conform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts the cases of one task to an implementation, and keeps the score. */
final class Run<Q extends Request, A> {
  private static final int SHRUNK_PER_OUTCOME = 5;
  private static final int MAX_NOTES = 5;
  private static final int BYTES_AND_AN_END = 257;

  private final Task<Q, A> task;
  private final Rules<Q, A> rules;
  private final Bounds bounds;
  private final boolean allowsEmptyCodeword;
  private final Implementation<? super Q, ? extends A> implementation;
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
  private final List<Failure<Q>> failures = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean sent;
  private boolean answered;

  Run(
      Task<Q, A> task,
      Rules<Q, A> rules,
      Bounds bounds,
      boolean allowsEmptyCodeword,
      Implementation<? super Q, ? extends A> implementation) {
    this.task = task;
    this.rules = rules;
    this.bounds = bounds;
    this.allowsEmptyCodeword = allowsEmptyCodeword;
    this.implementation = implementation;
  }

  void put(Case<Q> next) {
    Judgement judgement = trial(next.request());
    int count = counts.merge(judgement.outcome(), 1, Integer::sum);
    if (judgement.outcome().isFailure() && count <= SHRUNK_PER_OUTCOME) {
      Failure<Q> failure = Shrinker.shrink(next, judgement, rules::simpler, this::trial);
      if (failures.stream().noneMatch(known -> known.input().equals(failure.input()))) {
        failures.add(failure);
      }
    }
  }

  TaskResult<Q> result() {
    int passed = count(Outcome.PASSED::equals);
    int failed = count(Outcome::isFailure);
    int unsupported = count(Outcome.UNSUPPORTED::equals);
    if (!sent) {
      notes.add("no request fits the declared limits, so none was sent");
    }
    if (passed > 0 && failed == 0 && !answered) {
      notes.add("only impossible requests got a reply, and refusing them shows nothing");
      unsupported += passed;
      passed = 0;
    }
    if (failed > 0 && failures.stream().allMatch(each -> each.input().size() > BYTES_AND_AN_END)) {
      notes.add("the failures are on large requests; declare limits if they are not meant to work");
    }
    failures.sort(Comparator.comparingInt(failure -> failure.input().toString().length()));
    return new TaskResult<>(
        task,
        passed,
        failed,
        unsupported,
        count(Outcome.NOT_RUN::equals),
        failures,
        List.copyOf(notes));
  }

  private Judgement trial(Q request) {
    if (!rules.fits(request, bounds)) {
      return Judgement.of(Outcome.UNSUPPORTED, "outside the declared limits");
    }
    sent = true;
    Judgement judgement = task.judge(request, implementation, answer -> judge(request, answer));
    if ((judgement.outcome() == Outcome.UNSUPPORTED || judgement.outcome() == Outcome.NOT_RUN)
        && !judgement.detail().equals(NoAnswerException.NO_REASON)
        && notes.size() < MAX_NOTES) {
      notes.add(judgement.detail());
    }
    return judgement;
  }

  private Judgement judge(Q request, A answer) {
    answered = true;
    Judgement judgement = rules.judge(request, answer);
    if (judgement.outcome() == Outcome.PASSED && rules.givesEmptyCodeword(answer)) {
      if (!allowsEmptyCodeword) {
        return Judgement.invalid(
            "the lone symbol has length 0, and an empty codeword is forbidden");
      }
      notes.add(
          "a lone symbol got the empty codeword, so its text is lost unless its length is stored;"
              + " --no-empty-codeword forbids that");
    }
    return judgement;
  }

  private int count(Predicate<Outcome> counted) {
    return Stream.of(Outcome.values())
        .filter(counted)
        .mapToInt(kind -> counts.getOrDefault(kind, 0))
        .sum();
  }
}
