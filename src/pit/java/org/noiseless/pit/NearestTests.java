package org.noiseless.pit;

import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/**
 * Gives a mutant the covering tests of its own package, then the quickest of the others. Nearly
 * every test covers the lower packages, and a survivor would run them all. Leaving tests out can
 * only lower the score.
 */
public final class NearestTests implements TestPrioritiserFactory {
  private static final int OTHERS = 25;

  @Override
  public TestPrioritiser makeTestPrioritiser(
      Properties properties, CodeSource code, CoverageDatabase coverage) {
    TestPrioritiser covering = new DefaultTestPrioritiser(coverage);
    return mutant -> {
      String home = mutant.getClassName().getPackage().asJavaName() + ".";
      List<TestInfo> tests = covering.assignTests(mutant);
      // Each survivor in core needs an explanation, so it must not depend on the tests' times.
      int others = home.endsWith(".core.") ? tests.size() : OTHERS;
      return Stream.concat(
              tests.stream().filter(test -> test.getName().startsWith(home)),
              tests.stream().filter(test -> !test.getName().startsWith(home)).limit(others))
          .toList();
    };
  }

  @Override
  public String description() {
    return "The covering tests that are nearest to the mutant";
  }
}
