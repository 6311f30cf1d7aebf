package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefutationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          never-equal       | 7/4 = 1.75; 7/4 = 1.75
          within-one        | 0; 1
          joint-entropy     | 1; 2
          compound-interest | 9/4 = 2.25; 2
          missing-weight    | 49/50 = 0.98; 249/100 = 2.49; 249/98 ≈ 2.5408; 66/25 = 2.64
          wrong-parse       | a, bba, bbb, ba, a, a, ba, bba; 00, 10, 11, 01, 00, 00, 01, 10
          weather           | 1/200 = 0.005; 81/200 = 0.405
          blocks-reach      | ≈ 0.8113; 1; 27/32 ≈ 0.8438; 79/96 ≈ 0.8229; 419/512 ≈ 0.8184
          rank-from-zero    | 1, 0, 1, 1; 2, 1, 2, 2; 0100, 1, 0100, 0100
          overhead          | ≈ 16.7004; 271/16 = 16.9375; ≈ 20.4009
          uncleared-buffer  | 010; a; a, b
          channel-matrix    | 2 × 2; 2 × 3
          """)
  void theBookShowsTheKnownFigures(String claim, String figures) {
    assertThat(
            Refutations.lines(claim).stream()
                .map(Refutations.Line::value)
                .collect(Collectors.joining("; ")))
        .isEqualTo(figures);
  }
}
