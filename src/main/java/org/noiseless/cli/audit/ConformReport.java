package org.noiseless.cli.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Failure;
import org.noiseless.audit.conform.Judgement;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.audit.conform.TaskResult;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.format.PlainText;
import org.noiseless.format.conform.Peer;
import org.noiseless.format.conform.Protocol;
import org.noiseless.format.conform.Session;

/**
 * Lays out a conformance run: the verdict, the counts, and the smallest failures.
 *
 * @param named whether the user named the tasks, so that the program may not decline any
 */
public record ConformReport(
    Conformance check, List<TaskResult<?>> results, List<ConformCoverage> coverage, boolean named) {
  private static final int SHOWN_CHARACTERS = 4000;

  public static ConformReport run(
      Peer peer, Conformance asked, List<Task<?, ?>> tasks, boolean named) {
    Session session = new Session(peer);
    Conformance check = session.withDeclaredLimits(asked);
    List<TaskResult<?>> results = new ArrayList<>();
    List<ConformCoverage> coverage = new ArrayList<>();
    for (Task<?, ?> task : tasks) {
      ConformCoverage seen = new ConformCoverage(task);
      results.add(run(session, check, task, seen));
      coverage.add(seen);
    }
    return new ConformReport(check, results, coverage, named);
  }

  private static <Q extends Request, A> TaskResult<Q> run(
      Session session, Conformance check, Task<Q, A> task, ConformCoverage seen) {
    return check.check(task, seen.watching(session.implementation(task)));
  }

  public boolean conforms() {
    return total(TaskResult::passed) > 0
        && total(TaskResult::failed) + total(TaskResult::notRun) == 0
        && missed().isEmpty();
  }

  /** Returns the unchecked tasks that were named, or that the program did not simply decline. */
  public List<Task<?, ?>> missed() {
    return tasks(result -> isUnchecked(result) && (named || !result.notes().isEmpty()));
  }

  private static boolean isUnchecked(TaskResult<?> result) {
    return result.passed() + result.failed() == 0;
  }

  private List<Task<?, ?>> tasks(Predicate<TaskResult<?>> chosen) {
    return results.stream().filter(chosen).<Task<?, ?>>map(TaskResult::task).toList();
  }

  public Report report() {
    Report limits = new Report();
    check
        .limits()
        .forEach((limit, value) -> limits.json(limit.toString(), Value.of(value).asGiven()));
    Report report =
        new Report()
            .say(headline())
            .json("conforms", Value.of(conforms()))
            .json("passed", Value.of(total(TaskResult::passed)))
            .json("failed", Value.of(total(TaskResult::failed)))
            .json("unsupported", Value.of(total(TaskResult::unsupported)))
            .json("notRun", Value.of(total(TaskResult::notRun)))
            .json("seed", Value.of(BigInteger.valueOf(check.seed())).asGiven())
            .json("limits", limits.asValue())
            .json("preset", Value.orUnknown(check.preset(), preset -> Value.of(preset.toString())))
            .json(
                "unchecked",
                Value.list(tasks(ConformReport::isUnchecked), task -> Value.of(task.toString())))
            .table(
                "tasks",
                results,
                List.of(
                    new Report.Column<>("task", "task", row -> Value.of(row.task().toString())),
                    new Report.Column<>("passed", "passed", row -> Value.of(row.passed())),
                    new Report.Column<>("failed", "failed", row -> Value.of(row.failed())),
                    new Report.Column<>(
                        "unsupported", "unsupported", row -> Value.of(row.unsupported())),
                    new Report.Column<>("notRun", "not run", row -> Value.of(row.notRun()))));
    if (!check.limits().isEmpty()) {
      report.say("Declared limits: " + check.limits().toString().replaceAll("[{}]", ""));
    }
    List<Value> failures = new ArrayList<>();
    for (TaskResult<?> result : results) {
      Set<Outcome> shown = new HashSet<>();
      for (Failure<?> failure : result.failures()) {
        failures.add(json(result.task(), failure));
        if (shown.add(failure.judgement().outcome())) {
          report.say(text(result.task(), failure));
        }
      }
    }
    List<String> notes =
        results.stream()
            .flatMap(result -> result.notes().stream().map(note -> result.task() + ": " + note))
            .toList();
    notes.forEach(note -> report.say("Note on " + note + "."));
    return report
        .json("failures", Value.list(failures, failure -> failure))
        .json("coverage", Value.list(coverage, ConformCoverage::json))
        .json("notes", Value.list(notes, Value::of));
  }

  private String headline() {
    int passed = total(TaskResult::passed);
    int failed = total(TaskResult::failed);
    String settings =
        ", with "
            + check.preset().map(preset -> "preset " + preset + " and ").orElse("")
            + "seed "
            + check.seed()
            + ".";
    if (failed > 0) {
      return "FAIL: " + failed + " failed and " + passed + " passed" + settings;
    }
    if (conforms()) {
      return "PASS: " + passed + " passed and none failed in " + checked() + settings;
    }
    if (passed == 0) {
      return "FAIL: nothing passed.";
    }
    // With nothing failed, only a slow reply leaves cases not run.
    List<Task<?, ?>> slow = tasks(result -> result.notRun() > 0);
    return slow.isEmpty()
        ? "FAIL: nothing was checked of " + names(missed()) + "; --tasks picks the tasks to run."
        : "FAIL: no answer was wrong, but none came in time to a large request of "
            + names(slow)
            + ".";
  }

  private String checked() {
    List<Task<?, ?>> passed = tasks(TaskResult::conforms);
    return coverage.stream()
            .filter(seen -> passed.contains(seen.task()))
            .map(ConformCoverage::text)
            .collect(Collectors.joining(", "))
        + (check.limits().isEmpty() ? "" : ", within the declared limits");
  }

  private static String names(List<Task<?, ?>> tasks) {
    return tasks.stream().map(Task::toString).collect(Collectors.joining(", "));
  }

  private int total(ToIntFunction<TaskResult<?>> count) {
    return results.stream().mapToInt(count).sum();
  }

  private static String text(Task<?, ?> task, Failure<?> failure) {
    String request = Protocol.request(1, task, failure.input());
    if (request.length() > SHOWN_CHARACTERS) {
      request = "a request of size " + failure.input().size() + ", which --json prints whole";
    }
    return (task + ", " + failure.judgement().outcome() + ":\n  ")
        + (request + "\n  ")
        + PlainText.escape(failure.judgement().detail());
  }

  private static Value json(Task<?, ?> task, Failure<?> failure) {
    Judgement judgement = failure.judgement();
    return new Report()
        .json("task", Value.of(task.toString()))
        .json("outcome", Value.of(judgement.outcome().toString()))
        .json("input", request(task, failure.input()))
        .json("detail", Value.of(judgement.detail()))
        .json("value", Value.orUnknown(judgement.gap(), gap -> Value.of(gap.value())))
        .json("optimum", Value.orUnknown(judgement.gap(), gap -> Value.of(gap.optimum())))
        .json("flag", Value.of(failure.flag()))
        .json("original", request(task, failure.original()))
        .asValue();
  }

  private static Value request(Task<?, ?> task, Request request) {
    String line = Protocol.request(1, task, request);
    return new Value(places -> line, (json, places) -> json.writeRawValue(line));
  }
}
