package org.noiseless.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.noiseless.audit.conform.Conformance;
import org.noiseless.audit.conform.Failure;
import org.noiseless.audit.conform.Judgement;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.audit.conform.TaskResult;
import org.noiseless.format.PlainText;
import org.noiseless.format.conform.Peer;
import org.noiseless.format.conform.Protocol;
import org.noiseless.format.conform.Session;

/** Lays out a conformance run: the verdict, the counts, and the smallest failures. */
record ConformReport(Conformance check, List<TaskResult<?>> results) {
  static ConformReport run(Peer peer, Conformance asked, List<Task<?, ?>> tasks) {
    Session session = new Session(peer);
    Conformance check = session.withDeclaredLimits(asked);
    return new ConformReport(
        check, tasks.stream().<TaskResult<?>>map(task -> run(session, check, task)).toList());
  }

  private static <Q extends Request, A> TaskResult<Q> run(
      Session session, Conformance check, Task<Q, A> task) {
    return check.check(task, session.implementation(task));
  }

  boolean conforms() {
    return total(TaskResult::passed) > 0
        && total(TaskResult::failed) + total(TaskResult::notRun) == 0;
  }

  Report report() {
    Report limits = new Report();
    check.limits().forEach((limit, value) -> limits.json(limit.toString(), Value.of(value)));
    Report report =
        new Report()
            .say(headline())
            .json("conforms", Value.of(conforms()))
            .json("passed", Value.of(total(TaskResult::passed)))
            .json("failed", Value.of(total(TaskResult::failed)))
            .json("unsupported", Value.of(total(TaskResult::unsupported)))
            .json("notRun", Value.of(total(TaskResult::notRun)))
            .json("seed", Value.of(BigInteger.valueOf(check.seed())))
            .json("limits", limits.asValue())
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
    if (total(TaskResult::notRun) > 0) {
      report.say("Some cases were not run, because the program kept breaking down.");
    }
    return report.json("failures", Value.list(failures, failure -> failure));
  }

  private String headline() {
    int passed = total(TaskResult::passed);
    int failed = total(TaskResult::failed);
    if (failed > 0) {
      return "FAIL: "
          + failed
          + " failed and "
          + passed
          + " passed, with seed "
          + check.seed()
          + ".";
    }
    return conforms()
        ? "PASS: " + passed + " passed and none failed, with seed " + check.seed() + "."
        : "FAIL: nothing passed.";
  }

  private int total(ToIntFunction<TaskResult<?>> count) {
    return results.stream().mapToInt(count).sum();
  }

  private static String text(Task<?, ?> task, Failure<?> failure) {
    return (task + ", " + failure.judgement().outcome() + ":\n  ")
        + (Protocol.request(1, task, failure.input()) + "\n  ")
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
