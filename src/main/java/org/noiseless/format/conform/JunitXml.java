package org.noiseless.format.conform;

import java.util.List;
import org.noiseless.audit.conform.Failure;
import org.noiseless.audit.conform.Task;
import org.noiseless.audit.conform.TaskResult;
import org.noiseless.format.PlainText;

/** Writes a run as the JUnit XML that build servers read: one test case for each task. */
public final class JunitXml {
  private JunitXml() {}

  /**
   * Returns the document. A run in which nothing passed or failed gets a failing case of its own.
   */
  public static String of(List<TaskResult<?>> results) {
    return of(results, List.of());
  }

  /** Returns the document, in which these tasks fail instead of being skipped. */
  public static String of(List<TaskResult<?>> results, List<Task<?, ?>> required) {
    StringBuilder cases = new StringBuilder();
    int failures = 0;
    int skipped = 0;
    for (TaskResult<?> result : results) {
      String counts =
          result.passed()
              + " passed, "
              + result.failed()
              + " failed, "
              + result.unsupported()
              + " unsupported, "
              + result.notRun()
              + " not run";
      for (String note : result.notes()) {
        counts += "; " + PlainText.markup(note);
      }
      String body = "<system-out>" + counts + "</system-out>";
      if (result.failed() + result.notRun() > 0
          || (!result.conforms() && required.contains(result.task()))) {
        failures++;
        body = "<failure message=\"" + counts + "\">" + evidence(result) + "</failure>";
      } else if (!result.conforms()) {
        skipped++;
        body = "<skipped message=\"" + counts + "\"/>";
      }
      cases.append(testCase(result.task().toString(), body));
    }
    int tests = results.size();
    if (skipped == tests) {
      tests++;
      failures++;
      cases.append(testCase("run", "<failure message=\"nothing passed\"/>"));
    }
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + ("<testsuite name=\"noiseless.conform\" tests=\"" + tests + "\" failures=\"" + failures)
        + ("\" errors=\"0\" skipped=\"" + skipped + "\">\n" + cases + "</testsuite>\n");
  }

  private static String testCase(String name, String body) {
    return "  <testcase classname=\"noiseless.conform\" name=\""
        + name
        + "\">"
        + body
        + "</testcase>\n";
  }

  private static String evidence(TaskResult<?> result) {
    StringBuilder text = new StringBuilder();
    for (Failure<?> failure : result.failures()) {
      text.append(
          PlainText.markup(failure.judgement().outcome() + ": " + failure.judgement().detail()));
      text.append(
          "\n  " + PlainText.markup(Protocol.request(1, result.task(), failure.input())) + "\n");
    }
    return text.toString();
  }
}
