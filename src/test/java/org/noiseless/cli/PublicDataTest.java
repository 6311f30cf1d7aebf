package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known figures for public files, which the project does not hold: see docs/building.md. */
@Tag("slow")
@EnabledIfEnvironmentVariable(named = "NOISELESS_DATA", matches = ".+")
class PublicDataTest {
  @ParameterizedTest
  @CsvSource({
    "code huffman --bytes=$alice29.txt, cost, 701502",
    "code huffman --bytes=$ptt5, cost, 852407",
    "code huffman --bytes=$book1, cost, 3506988",
    "code huffman --bytes=$geo, cost, 580445",
    "code huffman --bytes=$alice29.txt --max-length=15, cost, 701532",
    "code huffman --bytes=$ptt5 --max-length=15, cost, 852467",
    "code huffman --bytes=$book1 --max-length=15, cost, 3507201",
    "code huffman $sallows_letters.csv, cost, 649",
    "audit $hpack_rfc7541.csv --require=prefix-free --require=complete, passed, true",
    "audit $jpeg_luminance_dc.csv, kraftSum, 511/512",
    "audit $jpeg_luminance_ac.csv, kraftSum, 65535/65536",
    "audit $mackay_letters.csv --claim=entropy=4.11 --claim=mean-length=4.15, passed, true"
  })
  void theKnownFigureComesOut(String command, String key, String expected) {
    String folder = Path.of(System.getenv("NOISELESS_DATA")) + "/";
    String[] args =
        Arrays.stream((command + " --json").split(" "))
            .map(arg -> arg.replace("$", folder))
            .toArray(String[]::new);
    JsonNode answer = Cli.run(args).json();
    assertThat(answer.get(key).asText()).isEqualTo(expected);
  }
}
