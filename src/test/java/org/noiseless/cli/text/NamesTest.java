package org.noiseless.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  private static final List<String> NAMES =
      List.of("code", "encode", "decode", "entropy", "prefix-free", "-o", "sfe");

  @Test
  void aNameIsFoundInAnyLetterCase() {
    assertThat(List.of("PREFIX-FREE", "Prefix_Free", "prefix free"))
        .map(typed -> Names.choose("word", typed, NAMES))
        .containsOnly("prefix-free");
  }

  @ParameterizedTest
  @CsvSource({
    "prefixfree, prefix-free",
    "o, -o",
    "cdoe, code",
    "coed, code",
    "cod, code",
    "coe, code",
    "codes, code",
    "xcode, code",
    "kode, code",
    "ecode, code encode decode",
    "decoed, decode",
    "netrpoy, entropy",
    "antrapy, entropy",
    "ntrpy, ''",
    "antrapi, ''",
    "prafax-frae, ''",
    "kodo, ''",
    "cedo, ''",
    "cxoe, ''",
    "cdxe, ''",
    "sf, ''",
    "ent, entropy",
    "free, prefix-free",
    "sfe-method, sfe",
    "other, ''",
    "'', ''"
  })
  void theNearestNamesAreSuggested(String typed, String expected) {
    assertThat(String.join(" ", Names.near(typed, NAMES))).isEqualTo(expected);
  }

  @Test
  void atMostThreeAreSuggested() {
    List<String> names = List.of("abc1", "abc2", "abc3", "abc4");
    assertThat(Names.near("abc", names)).containsExactly("abc1", "abc2", "abc3");
    assertThat(Names.near("abc", List.of("abc11", "abc22", "abc33", "abc44"))).hasSize(3);
  }

  @Test
  void aRefusalSuggestsOrLists() {
    assertThatThrownBy(() -> Names.choose("word", "ecode", NAMES))
        .hasMessage("no word 'ecode'; did you mean code, encode or decode?");
    assertThatThrownBy(() -> Names.choose("word", "x", List.of("gamma", "delta")))
        .hasMessage("no word 'x'; choose gamma or delta");
  }
}
