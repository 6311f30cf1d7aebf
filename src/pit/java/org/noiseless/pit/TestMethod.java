package org.noiseless.pit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.pitest.testapi.AbstractTestUnit;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;

/** One test method with all of its cases, run on the JUnit Platform. */
final class TestMethod extends AbstractTestUnit {
  private static final Launcher LAUNCHER = LauncherFactory.create();

  private final Class<?> type;
  private final Method method;

  TestMethod(Class<?> type, Method method) {
    super(new Description(method.getName(), type));
    this.type = type;
    this.method = method;
  }

  /** The first run is PIT's without any mutant, and leaves its count of turns for later JVMs. */
  @Override
  public void execute(ResultCollector collector) {
    Path usual = Path.of(getDescription().getQualifiedName() + ".turns");
    boolean first = !Files.exists(usual);
    collector.notifyStart(getDescription());
    try {
      LoopGuard guard =
          LoopGuard.start(first ? Integer.MAX_VALUE : Long.parseLong(Files.readString(usual)));
      List<Throwable> failures = run();
      if (first) {
        Files.writeString(usual, Long.toString(guard.turns()));
      }
      if (guard.tripped()) {
        collector.notifyEnd(
            new Description(method.getName() + " [ran away]", type), new AssertionError());
      } else if (failures.isEmpty()) {
        collector.notifyEnd(getDescription());
      } else {
        collector.notifyEnd(getDescription(), failures.get(0));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Throwable> run() {
    List<Throwable> failures = new ArrayList<>();
    LAUNCHER.execute(
        LauncherDiscoveryRequestBuilder.request()
            .selectors(DiscoverySelectors.selectMethod(type, method))
            .configurationParameters(Map.of("jqwik.shrinking.default", "OFF"))
            .build(),
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (result.getStatus() == TestExecutionResult.Status.FAILED) {
              failures.add(result.getThrowable().orElseGet(AssertionError::new));
            }
          }
        });
    return failures;
  }
}
