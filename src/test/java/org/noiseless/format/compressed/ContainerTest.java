package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContainerTest {
  private static final byte[] DATA = Bytes.sample(1, 1500);
  private static final byte[] RAW = Bytes.deflate(DATA, 6, 0, true);
  private static final byte[] ZLIB = Bytes.zlib(DATA);
  private static final long COST = Bytes.of(ZLIB).audit().cost();
  private static final String CUT = "the file is cut short";

  private static Bytes gzip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(DATA);
    }
    return Bytes.of(out.toByteArray());
  }

  @Test
  void readsEveryGzipMemberAndEveryHeaderField() throws IOException {
    Bytes second =
        Bytes.ofHex("1f8b081e 00000000 0003 0101").add(new byte[257]).text("name\0note\0");
    second
        .little(Bytes.crc(second.toArray()), 2)
        .add(RAW)
        .little(Bytes.crc(DATA), 4)
        .little(DATA.length, 4);
    Bytes file = gzip().add(second.toArray()).hex("0000");
    assertThat(file.places()).containsExactly("member 1 10", "member 2 " + (gzip().size() + 281));
    assertThat(file.audit().cost()).isEqualTo(2 * COST);
    assertThat(file.audit().format()).hasToString("gzip");
    second.with(4, 1).assertRefused(279, "the header's CRC is stated as 0x");
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    int size = gzip().size();
    gzip().with(2, 7).assertRefused(2, "compression method 7 is not supported");
    gzip().with(3, 0x20).assertRefused(3, "a reserved flag is set");
    gzip().with(size - 8, 0).assertRefused(size - 8, "the CRC-32 is stated as 0x");
    gzip()
        .with(size - 4, 0)
        .assertRefused(size - 4, "the size is stated as 0x500, but the data gives 0x5dc");
    gzip()
        .hex("001f")
        .assertRefused(size + 1, "the data after the last member is not a gzip member");
    gzip().cut(50).assertRefused(50, CUT);
  }

  @Test
  void refusesDamagedZlib() {
    Bytes.of(ZLIB)
        .with(ZLIB.length - 1, 0)
        .assertRefused(ZLIB.length - 4, "the Adler-32 checksum is stated");
    Bytes.of(ZLIB)
        .hex("00")
        .assertRefused(ZLIB.length, "more data follows the end of the zlib stream");
    Bytes.ofHex("7820").assertRefused(0, "a zlib stream with a preset dictionary is not supported");
    Bytes.ofHex("7802").assertRefused(0, "not a gzip, zlib, zip, PNG or JPEG file");
  }

  @Test
  void notesAnExtraFieldThatIsNotSubfields() throws IOException {
    byte[] rest = Arrays.copyOfRange(gzip().toArray(), 10, gzip().size());
    String header = "1f8b0804 00000000 0003";
    Bytes.ofHex(header + "0000").add(rest).assertValid();
    Bytes.ofHex(header + "0901 4243 0101")
        .add(new byte[257])
        .hex("4142 0000")
        .add(rest)
        .assertValid();
    Bytes.ofHex(header + "0300 414243").add(rest).assertValid("gzip-extra 12");
    Bytes.ofHex(header + "0500 4142 0200 07").add(rest).assertValid("gzip-extra 12");
    Bytes.ofHex(header + "ffff 4142").assertRefused(14, CUT);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6})
  void aMatchMustStayInTheWindowThatTheHeaderStates(int exponent) {
    int header = (exponent << 12 | 0x0800) / 31 * 31 + 31;
    int window = 256 << exponent;
    for (int distance : new int[] {window, window + 1}) {
      byte[] noise = new byte[distance];
      new Random(1).nextBytes(noise);
      byte[] stream = Bytes.zlib(Bytes.of(noise).add(noise).toArray());
      Bytes file = Bytes.of(stream).with(0, header >> 8).with(1, header);
      assertThat(file.refusal().replaceFirst(".*?: ", ""))
          .isEqualTo(
              distance == window
                  ? ""
                  : "a match at distance %d is outside the window of %d bytes that the header states"
                      .formatted(distance, window));
    }
  }

  @Test
  void readsRawDeflateOnlyWhenTold() throws IOException {
    assertThat(CompressedFormat.detect(RAW)).isEmpty();
    Bytes raw = Bytes.of(RAW).as(CompressedFormat.DEFLATE);
    assertThat(raw.audit().cost()).isEqualTo(COST);
    assertThat(raw.places()).containsExactly("stream 0");
    raw.hex("00").assertRefused(RAW.length, "more data follows the end of the DEFLATE stream");
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "ZLIB", "ZIP", "PNG", "JPEG"})
  void aNamedFormatMustStillHaveItsSignature(CompressedFormat format) {
    Bytes.of(new byte[30]).as(format).assertRefused(0, "not a " + format + " file");
  }

  @Test
  void tellsFormatsByContent() throws IOException {
    assertThat(CompressedFormat.detect(gzip().toArray())).contains(CompressedFormat.GZIP);
    assertThat(CompressedFormat.detect(Arrays.copyOf(ZLIB, 40))).contains(CompressedFormat.ZLIB);
    for (String text :
        List.of("", "x", "x^2,weight\r\n", "80\t1\n", "H, 0.5", "x = 1", "PK,1", "‰PNG")) {
      assertThat(CompressedFormat.detect(text.getBytes(ISO_8859_1))).as(text).isEmpty();
    }
    byte[] noControlByte = Bytes.ofHex("785ebbf6e4f9eb6bf7ae5d7b7aeb24e0395c0975").toArray();
    assertThat(CompressedFormat.detect(noControlByte)).contains(CompressedFormat.ZLIB);
    assertThat(CompressedFormat.detect(Arrays.copyOf(noControlByte, noControlByte.length - 1)))
        .isEmpty();
  }
}
