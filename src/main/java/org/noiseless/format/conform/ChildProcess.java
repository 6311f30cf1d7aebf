package org.noiseless.format.conform;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.noiseless.audit.conform.NoAnswerException;
import org.noiseless.audit.conform.Outcome;

/** A program as a peer. Neither it nor what it started outlives {@link #close} or this JVM. */
public final class ChildProcess implements Peer, AutoCloseable {
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(1);

  private final List<String> command;
  private final Duration timeOut;
  private final Thread onShutdown = new Thread(this::end);
  private final ExecutorService threads = Executors.newCachedThreadPool(ChildProcess::daemon);
  private @Nullable Running running;
  private boolean ended;

  private record Running(ProcessTree tree, ErrorTail errors, Future<?> errorsRead) {}

  /**
   * Starts the program, with no shell.
   *
   * @param timeOut the time for each reply, the program's start included
   * @throws IOException if it cannot be started
   */
  public ChildProcess(List<String> command, Duration timeOut) throws IOException {
    this.command = List.copyOf(command);
    this.timeOut = timeOut;
    running();
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  @Override
  public String exchange(String line) {
    try {
      return exchange(running(), line);
    } catch (IOException | ExecutionException e) {
      if (e.getCause() instanceof NoAnswerException flood) {
        throw flood;
      }
      throw new NoAnswerException(Outcome.CRASHED, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException(Outcome.NOT_RUN, "interrupted");
    }
  }

  private String exchange(Running child, String line)
      throws ExecutionException, InterruptedException {
    Process process = child.tree().root();
    // Writing can block too, so it is under the time-out.
    Future<Optional<String>> reply =
        threads.submit(
            () -> Lines.exchange(process.getOutputStream(), line, process.getInputStream()));
    Optional<String> text;
    try {
      text = reply.get(timeOut.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      String seconds =
          BigDecimal.valueOf(timeOut.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw failure(
          child, Outcome.TIMED_OUT, "no reply in " + seconds + " s; is each line flushed?");
    }
    if (text.isEmpty()) {
      boolean exited = process.waitFor(timeOut.toMillis(), TimeUnit.MILLISECONDS);
      String end = exited ? "exited with code " + process.exitValue() : "closed its output";
      throw failure(child, Outcome.CRASHED, end + " before it replied");
    }
    return text.get();
  }

  @Override
  public synchronized void reset() {
    if (running != null) {
      running.tree().kill();
      running = null;
    }
  }

  /** Ends the program's input, gives it a second to exit, and kills whatever is left. */
  @Override
  public synchronized void close() {
    if (ended) {
      return;
    }
    Running child = running;
    if (child != null) {
      Process process = child.tree().root();
      child.tree().noteDescendants();
      awaitBriefly(
          threads.submit(
              () -> {
                process.getOutputStream().close();
                return process.waitFor();
              }));
    }
    end();
    threads.shutdownNow();
    Runtime.getRuntime().removeShutdownHook(onShutdown);
  }

  /** Also bars a restart, which could otherwise slip in while the JVM shuts down. */
  private synchronized void end() {
    ended = true;
    reset();
  }

  private synchronized Running running() throws IOException {
    if (ended) {
      throw new NoAnswerException(Outcome.NOT_RUN, "the run has ended");
    }
    if (running == null) {
      ProcessTree tree = ProcessTree.start(command);
      ErrorTail errors = new ErrorTail();
      running =
          new Running(
              tree, errors, threads.submit(() -> tree.root().getErrorStream().transferTo(errors)));
    }
    return running;
  }

  private NoAnswerException failure(Running child, Outcome outcome, String detail) {
    reset();
    awaitBriefly(child.errorsRead());
    String said = child.errors().toString();
    return new NoAnswerException(
        outcome, said.isEmpty() ? detail : detail + " (standard error: " + said + ")");
  }

  private static void awaitBriefly(Future<?> work) {
    try {
      work.get(TIME_TO_EXIT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      work.cancel(true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "conform");
    thread.setDaemon(true);
    return thread;
  }
}
