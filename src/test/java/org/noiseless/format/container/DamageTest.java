package org.noiseless.format.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.noiseless.format.container.Crafted.bits;
import static org.noiseless.format.container.Crafted.body;
import static org.noiseless.format.container.Crafted.bytes;
import static org.noiseless.format.container.Crafted.container;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamageTest {
  private static final byte[] ORIGINAL = ContainerTest.geometric(1, 150, 0.6);
  private static final List<byte[]> GOOD =
      ContainerTest.METHODS.stream().map(method -> Container.compress(ORIGINAL, method)).toList();
  private static final byte[] RUN = container(1, bytes("xxx"), body("x", ""));

  private static void assertRefused(byte[] container, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Container.decompress(container))
        .withMessage(message);
  }

  @Property(seed = "1", tries = 500)
  void anyDamageIsRefused(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int method,
      @ForAll @IntRange(max = 3) int kind) {
    Random random = new Random(seed);
    byte[] good = GOOD.get(method);
    int at = random.nextInt(good.length);
    byte[] bad =
        Arrays.copyOf(
            good, List.of(good.length, at, good.length + 1 + at, good.length - 1).get(kind));
    if (kind == 0) {
      bad[at] ^= (byte) (1 + random.nextInt(255));
    } else if (kind == 3) {
      System.arraycopy(good, at + 1, bad, at, bad.length - at);
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Container.decompress(bad));
  }

  /** A faulty writer seals its faults with good checksums, so the decoders meet them. */
  @Property(seed = "1", tries = 500)
  void damageUnderAGoodChecksumNeverGivesOtherBytes(
      @ForAll long seed, @ForAll @IntRange(max = 2) int method) {
    Random random = new Random(seed);
    byte[] good = GOOD.get(method);
    byte[] body = Arrays.copyOfRange(good, 14, good.length - 24 - random.nextInt(8) / 7);
    body[24 + random.nextInt(body.length - 24)] ^= (byte) (1 << random.nextInt(8));
    try {
      assertThat(Container.decompress(container(method + 1, ORIGINAL, body))).isEqualTo(ORIGINAL);
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageMatching("the (chunk|trailer) at offset \\d+ is damaged: .+");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | 0          | not a Noiseless container
          2  | 0x4c538001 | damaged, or from a later release: container version 128 is unknown
          2  | 0x4c530180 | damaged, or from a later release: method 128 is unknown
          2  | 0x4c530102 | the chunk at offset 6 is damaged: its checksum is wrong
          6  | 1048576    | the chunk at offset 6 is damaged: its checksum is wrong
          6  | 1048577    | the chunk at offset 6 is damaged: its size is impossible
          6  | -1         | the chunk at offset 6 is damaged: its size is impossible
          10 | 4194304    | cut short or damaged: the container ends after 70 bytes
          10 | 4194305    | the chunk at offset 6 is damaged: its size is impossible
          10 | -1         | the chunk at offset 6 is damaged: its size is impossible
          54 | 1          | the trailer at offset 50 is damaged: its checksum is wrong
          """)
  void aDamagedFieldIsNamed(int offset, int value, String message) {
    assertRefused(ByteBuffer.wrap(RUN.clone()).putInt(offset, value).array(), message);
  }

  @Test
  void theWholeIsCheckedToo() {
    assertRefused(new byte[0], "not a Noiseless container");
    assertRefused(
        Arrays.copyOf(RUN, 71), "more bytes follow the end of the container at offset 70");
    assertRefused(
        container(1, bytes("xxx"), body("x", ""), body("x", "")),
        "the chunk at offset 50 is damaged: it follows the last chunk");
    String other = " is damaged: the decoded bytes have another length or checksum";
    assertRefused(container(1, bytes("xxx"), body("y", "")), "the trailer at offset 50" + other);
    assertRefused(container(1, bytes("xxx")), "the trailer at offset 6" + other);
    // These four bytes have the CRC-32C of no bytes at all, so only the length differs.
    assertRefused(container(1, bytes("\253\233\340\233")), "the trailer at offset 6" + other);
  }

  /** In the bits, 7:20 stands for the number 7 in 20 bits. The original is ab. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | ''  | ''                                 | its alphabet is empty
          1 | a   | 0:8                                | bits are left over
          1 | ab  | 360:32 360:32 360:32 1:4 1:4 01 1  | bits are left over
          1 | ab  | 360:32 360:32 360:32 1:4 1:4       | its bits end too soon
          1 | ab  | 361:32 361:32 361:32 1:4 1:4 01    | its quarters do not meet
          1 | ab  | 360:32 361:32 361:32 1:4 1:4 01    | its quarters do not meet
          1 | ab  | 360:32 360:32 361:32 1:4 1:4 01    | its quarters do not meet
          1 | ab  | 33554432:32                        | a quarter starts past its end
          1 | ab  | 360:32 360:32 360:32 1:4 2:4 01    | its code is not complete
          1 | ab  | 360:32 360:32 360:32 1:4 0:4 01    | its code is not complete
          1 | ab  | 360:32 360:32 360:32 1:4 13:4 01   | a codeword is too long
          2 | ab  | 0:20                               | its tree has an impossible size
          2 | abc | 524288:20                          | its tree has an impossible size
          2 | ab  | 1048575:20 0101                    | its tree ends too soon
          2 | abc | 1:20 11                            | a word is not in its dictionary
          3 | ab  | 0:8                                | its blocks have an impossible length
          3 | ab  | 21:8                               | its blocks have an impossible length
          3 | ab  | 1:8 0101                           | a rank must be from 1 to 2, not 3
          3 | ab  | 1:8 000001                         | a number is too large
          """)
  void aFaultyBodyIsNamed(int method, String alphabet, String fields, String cause) {
    String bits =
        Pattern.compile("(\\d+):(\\d+)")
            .matcher(fields)
            .replaceAll(
                field -> bits(Long.parseLong(field.group(1)), Integer.parseInt(field.group(2))));
    assertRefused(
        container(method, bytes("ab"), body(alphabet, bits)),
        "the chunk at offset 6 is damaged: " + cause);
  }
}
