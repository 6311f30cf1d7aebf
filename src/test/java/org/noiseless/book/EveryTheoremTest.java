package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Disabled;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What "checked" and "proved" promise of each row. */
class EveryTheoremTest {
  static List<String> ids() {
    return Catalogue.theorems().stream().map(Theorem::id).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void hasAProofInWordsAndAProperty(String id) throws ClassNotFoundException {
    String name = Catalogue.theorem(id).className();
    assertThat(Path.of(Catalogue.theorem(id).wordsPath())).isNotEmptyFile();
    Class<?> test = Class.forName("org.noiseless.theorems." + name + "Test");
    assertThat(
            Arrays.stream(test.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Property.class))
                .filter(method -> !method.isAnnotationPresent(Disabled.class))
                .flatMap(method -> Arrays.stream(method.getAnnotationsByType(Label.class)))
                .map(Label::value))
        .contains(id);
  }

  @Test
  void everyTheoremIsProved() {
    Ledger ledger = Ledger.packaged();
    assertThat(Catalogue.theorems())
        .filteredOn(theorem -> ledger.row(theorem).status() != Ledger.Status.PROVED)
        .extracting(Theorem::id)
        .as("not proved")
        .isEmpty();
  }
}
