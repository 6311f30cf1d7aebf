package org.noiseless.pit;

import static org.junit.platform.commons.support.AnnotationSupport.findAnnotatedMethods;
import static org.junit.platform.commons.support.AnnotationSupport.findRepeatableAnnotations;

import java.lang.reflect.AnnotatedElement;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.pitest.boot.HotSwapAgent;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;

/**
 * Finds the JUnit and jqwik methods that are not tagged slow, without running them. PIT's own JUnit
 * 5 plugin finds tests by running them, in every JVM that it starts and again after each time-out.
 */
public final class TestMethods implements TestPluginFactory, Configuration {
  private static final AtomicBoolean MARKED = new AtomicBoolean();

  @Override
  public Configuration createTestFrameworkConfiguration(
      TestGroupConfig groups,
      ClassByteArraySource source,
      Collection<String> excludedRunners,
      Collection<String> includedMethods) {
    return this;
  }

  @Override
  public TestUnitFinder testUnitFinder() {
    if (MARKED.compareAndSet(false, true)) {
      // Not as a plugin: it must come after the transformer that puts in the mutant.
      HotSwapAgent.addTransformer(new LoopMarks());
    }
    return (type, listener) -> find(type);
  }

  private static List<TestUnit> find(Class<?> type) {
    if (isSlow(type)) {
      return List.of();
    }
    List<TestUnit> tests =
        findAnnotatedMethods(type, Testable.class, HierarchyTraversalMode.TOP_DOWN).stream()
            .filter(method -> !isSlow(method))
            .<TestUnit>map(method -> new TestMethod(type, method))
            .toList();
    if (!tests.isEmpty()) {
      Statics.initialise(type.getName());
    }
    return tests;
  }

  private static boolean isSlow(AnnotatedElement element) {
    return Stream.concat(
            findRepeatableAnnotations(element, Tag.class).stream().map(Tag::value),
            findRepeatableAnnotations(element, net.jqwik.api.Tag.class).stream()
                .map(net.jqwik.api.Tag::value))
        .anyMatch("slow"::equals);
  }

  @Override
  public TestSuiteFinder testSuiteFinder() {
    return type -> List.of();
  }

  @Override
  public Optional<PitHelpError> verifyEnvironment() {
    return Optional.empty();
  }

  @Override
  public String name() {
    return "noiseless";
  }

  @Override
  public String description() {
    return "JUnit and jqwik methods, found without running them";
  }
}
