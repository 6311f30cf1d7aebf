package org.noiseless.cli.audit;

import java.util.ArrayList;
import java.util.List;
import org.noiseless.audit.conform.Implementation;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;
import org.noiseless.audit.conform.Request;
import org.noiseless.audit.conform.Task;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;

/** Watches how much of one task a program takes on, so that a verdict claims no more than that. */
final class ConformCoverage {
  private final Task<?, ?> task;
  private int largest;
  private int declined;

  ConformCoverage(Task<?, ?> task) {
    this.task = task;
  }

  /** Returns the same implementation, with its replies counted here. */
  <Q extends Request, A> Implementation<Q, A> watching(Implementation<Q, A> program) {
    return request -> {
      try {
        A answer = program.answer(request);
        largest = Math.max(largest, request.size());
        return answer;
      } catch (NoAnswerException e) {
        declined += e.outcome() == Outcome.UNSUPPORTED ? 1 : 0;
        throw e;
      }
    };
  }

  Task<?, ?> task() {
    return task;
  }

  /** Returns the task with its reach, as in {@code lengths (up to 256 symbols; 3 declined)}. */
  String text() {
    List<String> reach = new ArrayList<>();
    // An Elias request is one integer, so its size says nothing.
    if (!task.equals(Task.ELIAS)) {
      reach.add("up to " + Plural.of(largest, task.equals(Task.TUNSTALL) ? "word" : "symbol"));
    }
    if (declined > 0) {
      reach.add(declined + " declined");
    }
    return task + (reach.isEmpty() ? "" : " (" + String.join("; ", reach) + ")");
  }

  Value json() {
    return new Report()
        .json("task", Value.of(task.toString()))
        .json("largest", Value.of(largest))
        .json("declined", Value.of(declined))
        .asValue();
  }
}
