package org.noiseless.format.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.noiseless.audit.conform.NoAnswerException;

/** Shell scripts start in a few milliseconds, so only the tests that wait are tagged slow. */
@DisabledOnOs(OS.WINDOWS)
class ChildProcessTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);

  private static ChildProcess shell(String script, Duration timeOut) throws IOException {
    return new ChildProcess(List.of("sh", "-c", script), timeOut);
  }

  private static String failure(Peer child, String request) {
    try {
      return "replied " + child.exchange(request);
    } catch (NoAnswerException e) {
      return e.outcome() + ": " + e.getMessage();
    }
  }

  /** An orphan may linger as a zombie, which has no command, until something reaps it. */
  private static void assertGone(String pids) throws InterruptedException {
    for (String pid : pids.split(" ")) {
      Supplier<Optional<String>> command =
          () -> ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command());
      for (int wait = 0; wait < 500 && command.get().isPresent(); wait++) {
        Thread.sleep(20);
      }
      assertThat(command.get()).isEmpty();
    }
  }

  @Test
  void oneProcessServesUntilItIsReset() throws Exception {
    try (ChildProcess child = shell("while read line; do echo $$; done", PATIENT)) {
      String first = child.exchange("a");
      assertThat(child.exchange("b")).isEqualTo(first);
      child.reset();
      assertGone(first);
      assertThat(child.exchange("c")).isNotEqualTo(first);
    }
  }

  @Test
  void nothingIsStartedAfterTheEnd() throws IOException {
    ChildProcess child = shell("cat", PATIENT);
    child.close();
    child.close();
    assertThat(failure(child, "a")).isEqualTo("not-run: the run has ended");
  }

  @Test
  void aDeathGivesTheExitCodeAndTheLastWords() throws IOException {
    try (ChildProcess child = shell("read line; printf \"$line\" >&2; exit 3", PATIENT)) {
      assertThat(failure(child, "oh no"))
          .isEqualTo("crashed: exited with code 3 before it replied (standard error: oh no)");
      assertThat(failure(child, "")).isEqualTo("crashed: exited with code 3 before it replied");
    }
  }

  @Test
  void aMissingProgramIsRefused() {
    for (String name : List.of("no-such-program", "./pom.xml", "src/main")) {
      assertThatThrownBy(() -> new ChildProcess(List.of(name), PATIENT))
          .isInstanceOf(IOException.class)
          .hasMessageContaining(name);
    }
  }

  @Test
  void aFloodOfOutputIsCutOffAndOneOfErrorsDoesNoHarm() throws IOException {
    try (ChildProcess child = shell("cat /dev/zero", PATIENT)) {
      assertThat(failure(child, ""))
          .isEqualTo("malformed: flooded its output: over 16 MiB without a reply");
    }
    try (ChildProcess child = shell("head -c 1000000 /dev/zero >&2; cat", PATIENT)) {
      assertThat(child.exchange("still here")).isEqualTo("still here");
    }
  }

  @Test
  void aProgramMayFinishItsWorkAndItsChildrenAreThenKilled(@TempDir Path folder) throws Exception {
    Path mark = folder.resolve("mark");
    String pids;
    try (ChildProcess child =
        shell("sleep 90 & echo $$ $!; read a; read b; : > '" + mark + "'", PATIENT)) {
      pids = child.exchange("");
    }
    assertThat(mark).exists();
    assertGone(pids);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOrphanIsKilledAndDoesNotHideADeath() throws Exception {
    try (ChildProcess child = shell("(sleep 90 & echo $!); read a; read b; exit 1", PATIENT)) {
      String orphan = child.exchange("");
      assertThat(failure(child, "")).isEqualTo("crashed: exited with code 1 before it replied");
      assertGone(orphan);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDescendantThatLeavesTheGroupIsKilledToo() throws Exception {
    String pid;
    try (ChildProcess child =
        shell("setsid sh -c 'echo $$; exec sleep 90' & read a; read b", PATIENT)) {
      pid = child.exchange("");
    }
    assertGone(pid);
  }

  @Test
  void aProgramThatNeverReadsTimesOut() throws IOException {
    try (ChildProcess child = shell("sleep 90", Duration.ofMillis(100))) {
      assertThat(failure(child, "x".repeat(1 << 20)))
          .isEqualTo("timed-out: no reply in 0.1 s; is each line flushed?");
    }
  }

  @Test
  @Tag("slow")
  void aHungProgramIsKilledWithItsChildrenEvenIfItIgnoresSignals() throws Exception {
    try (ChildProcess child =
        shell("trap '' TERM HUP; sleep 90 & echo $$ $!; wait", Duration.ofSeconds(3))) {
      String pids = child.exchange("");
      assertThat(failure(child, "")).startsWith("timed-out");
      assertGone(pids);
    }
  }

  @Test
  @Tag("slow")
  void aProgramThatIgnoresTheEndOfItsInputIsKilled() throws Exception {
    String pid;
    try (ChildProcess child = shell("echo $$; exec sleep 90", PATIENT)) {
      pid = child.exchange("");
    }
    assertGone(pid);
  }
}
