package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.compressed.Zips.ONES;
import static org.noiseless.format.compressed.Zips.archive;
import static org.noiseless.format.compressed.Zips.end;
import static org.noiseless.format.compressed.Zips.end64;
import static org.noiseless.format.compressed.Zips.zip64;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.format.compressed.Zips.Fields;

class ZipReaderTest {
  private static final byte[] XYZ = {'x', 'y', 'z'};
  private static final Fields A = Fields.stored("a", XYZ);
  private static final Fields B = Fields.stored("b", XYZ);
  private static final byte[] TEXT = Bytes.sample(1, 1500);
  private static final byte[] PACKED = Bytes.deflate(TEXT, 6, 0, true);
  private static final long COST = Bytes.of(Bytes.zlib(TEXT)).audit().cost();
  private static final String SIGNED = "504b0708";
  private static final String SPLIT = "the archive is split over several disks";

  /** The entry takes 34 bytes. */
  private static Bytes entry(Fields fields) {
    return fields.local("").add(XYZ);
  }

  /** The directory is at offset 34, and the end record at 81. */
  private static Bytes plain() {
    return archive(entry(A), A.central(0, ""));
  }

  /** The Zip64 end record is at offset 81, its locator at 137, and the end record at 157. */
  private static Bytes wide(Bytes narrow) {
    return Bytes.join(entry(A), A.central(0, ""), end64(1, 47, 34, ""), narrow);
  }

  private static Fields deflated(int flags, String name) {
    return new Fields(flags, 8, Bytes.crc(TEXT), PACKED.length, TEXT.length, name);
  }

  private static Bytes streamed(Fields fields, byte[] data, String signature, int width) {
    Bytes entry = fields.stating(0, 0, 0).local("").add(data);
    return archive(Bytes.join(entry, fields.descriptor(signature, width)), fields.central(0, ""));
  }

  @Test
  void readsWhatTheJdkWrites() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setComment("comment");
      ZipEntry stored = new ZipEntry("s");
      stored.setMethod(ZipEntry.STORED);
      stored.setSize(TEXT.length);
      stored.setCrc(Bytes.crc(TEXT));
      stored.setComment("note");
      stored.setExtra(new byte[] {9, 9, 1, 0, 7});
      for (ZipEntry entry : List.of(new ZipEntry("a"), stored, new ZipEntry("é"))) {
        zip.putNextEntry(entry);
        zip.write(TEXT);
      }
    }
    Bytes file = Bytes.of(out.toByteArray());
    int second = 31 + PACKED.length + 16 + 36 + TEXT.length + 32;
    assertThat(file.places()).containsExactly("a 31", "é " + second);
    assertThat(file.audit().cost()).isEqualTo(2 * COST);
    file.assertValid();
  }

  @Test
  void pairsTheEntriesWithADirectoryInAnyOrderAndBeyondMemory() {
    int count = 45_000;
    Bytes entries = new Bytes();
    List<Bytes> listed = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Fields fields = Fields.stored("n" + i, XYZ);
      listed.add(fields.central(entries.size(), ""));
      entries.add(entry(fields).toArray());
    }
    Collections.shuffle(listed, new Random(1));
    archive(entries, listed.toArray(Bytes[]::new)).assertValid();
    int last = archive(entries, listed.toArray(Bytes[]::new)).size() - 22;
    listed.add(Fields.stored("n0", XYZ).central(0, ""));
    archive(Bytes.join(entries, entry(A)), listed.toArray(Bytes[]::new))
        .assertRefused(last + 34, "the central directory lists the entry at offset 0 twice");
  }

  @Test
  void theDirectoryMustListEachEntryOnce() {
    Bytes two = Bytes.join(entry(A), entry(B));
    archive(two, B.central(34, ""), A.central(0, "")).assertValid();
    archive(Bytes.join(entry(A), entry(A)), A.central(0, ""), A.central(34, "")).assertValid();
    archive(two, A.central(0, "")).assertRefused(34, "the entry b is not in the central directory");
    archive(two, B.central(34, "")).assertRefused(0, "the entry a is not in the central directory");
    archive(two, A.central(34, ""), B.central(0, ""))
        .assertRefused(68, "the central directory gives the entry b the name a");
    archive(entry(A), A.central(0, ""), A.central(0, ""))
        .assertRefused(81, "the central directory lists the entry at offset 0 twice");
    for (int offset : new int[] {1, 33, 35}) {
      archive(two, A.central(0, ""), B.central(offset, ""))
          .assertRefused(115, "the central directory puts b at offset " + offset + ", where no");
    }
    plain()
        .with(3, 5)
        .as(CompressedFormat.ZIP)
        .assertRefused(34, "the central directory puts a at offset 0, where no");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4  | 64  | 0  | the entry a needs zip version 6.4
          6  | 1   | 0  | the entry a is encrypted
          6  | 64  | 0  | the entry a is encrypted
          7  | 32  | 0  | the entry a is encrypted
          6  | 32  | 0  | the entry a is a patch
          14 | 0   | 0  | the CRC-32 of a is stated as 0xeb8eba00, but the data gives 0xeb8eba67
          22 | 4   | 0  | the size of a is stated as 4, but is 3
          40 | 64  | 34 | the entry a needs zip version 6.4, which is not supported
          42 | 1   | 34 | the entry a is encrypted
          42 | 16  | 34 | the central directory gives the entry a the flags 0x10 in place of 0x0
          44 | 8   | 34 | the central directory gives the entry a method 8 in place of 0
          50 | 0   | 34 | the CRC-32 of a in the central directory is stated as 0xeb8eba00
          54 | 4   | 34 | the compressed size of a in the central directory is stated as 4, but is 3
          58 | 4   | 34 | the size of a in the central directory is stated as 4, but is 3
          68 | 1   | 34 | the archive is split
          83 | 9   | 81 | expected the end record after the central directory
          85 | 1   | 81 | the archive is split
          87 | 1   | 81 | the archive is split
          89 | 2   | 81 | the number of entries in the central directory is stated as 2, but is 1
          91 | 0   | 81 | the number of entries in the central directory is stated as 0, but is 1
          93 | 48  | 81 | the size of the central directory is stated as 48, but is 47
          97 | 35  | 81 | the offset of the central directory is stated as 35, but is 34
          97 | 33  | 81 | the offset of the central directory is stated as 33, but is 34
          101| 1   | 103| the file is cut short
          """)
  void refusesAChangedField(int offset, int value, int where, String cause) {
    plain().with(offset, value).assertRefused(where, cause);
  }

  @ParameterizedTest
  @CsvSource({"9, Deflate64", "12, bzip2", "14, LZMA", "93, Zstandard", "95, xz", "98, PPMd"})
  void namesAMethodThatItDoesNotRead(int method, String name) {
    plain()
        .with(8, method)
        .assertRefused(0, "compression method " + method + " of a is not supported: it is " + name);
  }

  @Test
  void acceptsTheLastVersionFromAnySystem() {
    plain().with(40, 63).with(41, 3).assertValid();
    assertThat(plain().with(8, 1).refusal()).endsWith("method 1 of a is not supported");
  }

  @Test
  void namesAreUtf8WhereMarkedAndOtherwiseUtf8OrCodePage437() {
    for (String name : List.of("Ã©", "\u0082")) {
      Fields fields = deflated(0, name);
      Bytes file = archive(fields.local("").add(PACKED), fields.central(0, ""));
      assertThat(file.codes().get(0).part()).isEqualTo("é");
    }
    String notUtf8 = " has a name or comment that is marked as UTF-8 and is not";
    Fields marked = Fields.stored("\u0082", XYZ).withFlags(0x800);
    archive(entry(marked), marked.central(0, "")).assertRefused(34, "the entry é" + notUtf8);
    archive(entry(A), A.withFlags(0x800).central(0, "", "ÿ"))
        .assertRefused(34, "the entry a" + notUtf8);
    Fields accent = Fields.stored("Ã©", XYZ);
    archive(entry(accent), accent.withFlags(0x800).central(0, ""))
        .assertRefused(
            35, "the central directory gives the entry é the flags 0x800 in place of 0x0");
    Fields ascii = Fields.stored("\u007f", XYZ);
    archive(entry(ascii), ascii.withFlags(0x80E).central(0, "")).assertValid("zip-flags 34");
  }

  @Test
  void aMessageShowsANameAsShortText() {
    Fields.stored("\n\u001b", XYZ)
        .withFlags(1)
        .local("")
        .assertRefused(0, "the entry \\n\\u001b is");
    String name = "n".repeat(200);
    Fields.stored(name, XYZ).withFlags(1).local("").assertRefused(0, "the entry " + name + " is");
    Fields.stored(name + "n", XYZ)
        .withFlags(1)
        .local("")
        .assertRefused(0, "the entry " + name + "… is");
  }

  @Test
  void extraFieldsMustFitTheirHeader() {
    archive(A.local("0909 0100 07 000000").add(XYZ), A.central(0, "feca 0000")).assertValid();
    String overrun = "an extra field runs past the end of its header";
    archive(A.local("0909 0100").add(XYZ), A.central(0, "")).assertRefused(31, overrun);
    archive(entry(A), A.central(0, "0909 0200 07")).assertRefused(81, overrun);
  }

  @Test
  void zip64FieldsHoldWhatTheHeadersLeaveToThem() {
    Fields fields = deflated(0, "a");
    int packed = PACKED.length;
    Fields both = fields.stating(fields.crc(), ONES, ONES);
    Fields onlyPacked = fields.stating(fields.crc(), ONES, TEXT.length);
    String sizes = zip64(TEXT.length, packed);
    for (Bytes local :
        List.of(
            both.local("0909 0100 07" + sizes + zip64(1, 1)),
            onlyPacked.local(sizes),
            onlyPacked.local(zip64(packed)),
            fields.local(zip64(0, 0)))) {
      local.add(PACKED);
      assertThat(archive(local, onlyPacked.central(0, zip64(packed))).audit().cost())
          .isEqualTo(COST);
      archive(local, both.central(ONES, zip64(TEXT.length, packed, 0))).assertValid();
    }
    String lacks = "the Zip64 field lacks a value";
    both.local(zip64(3)).assertRefused(31, lacks);
    archive(entry(A), A.central(ONES, zip64())).assertRefused(81, lacks);
    archive(entry(A), A.central(ONES, zip64(-1)))
        .assertRefused(34, "the central directory puts a at offset 18446744073709551615");
    archive(entry(A), A.central(ONES, ""))
        .assertRefused(34, "the central directory puts a at offset 4294967295");
    archive(entry(A), A.central(0, "0100 0400 00000000").with(34, -1).with(35, -1)).assertValid();
    archive(entry(A), A.central(0, "0100 0400 01000000").with(34, -1).with(35, -1))
        .assertRefused(34, SPLIT);
  }

  @Test
  void readsTheZip64EndRecords() {
    Bytes deferring = end(0xFFFF, ONES, ONES);
    wide(deferring).assertValid();
    wide(end(1, 47, 34)).assertValid();
    wide(deferring.with(4, -1).with(5, -1).with(6, -1).with(7, -1)).assertValid();
    wide(deferring).with(153, 0).assertValid("zip-no-disks 137");
    Bytes.join(entry(A), A.central(0, ""), end64(1, 47, 34, "more"), deferring).assertValid();
    Bytes.join(end64(0, 0, 0, ""), deferring).assertValid();
    new Bytes().text("stub").add(wide(deferring).toArray()).assertValid("zip-prefix 0");
    plain().with(85, -1).with(86, -1).assertRefused(81, SPLIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          85  | 43  | 81  | the Zip64 end record has an impossible length
          97  | 1   | 81  | the archive is split
          101 | 1   | 81  | the archive is split
          137 | 0   | 137 | expected the locator of the Zip64 end record
          141 | 1   | 137 | the archive is split
          145 | 80  | 137 | the Zip64 end record and its locator disagree
          153 | 2   | 137 | the archive is split
          161 | 1   | 157 | the archive is split
          165 | 2   | 157 | the two end records disagree
          167 | 2   | 157 | the two end records disagree
          169 | 2   | 157 | the two end records disagree
          173 | 2   | 157 | the two end records disagree
          """)
  void refusesAChangedZip64End(int offset, int value, int where, String cause) {
    wide(end(1, 47, 34)).with(offset, value).assertRefused(where, cause);
  }

  @ParameterizedTest
  @CsvSource({"504b0708, 4", "504b0708, 8", "'', 4", "'', 8"})
  void readsEveryFormOfDescriptor(String signature, int width) {
    streamed(deflated(8, "a"), PACKED, signature, width).assertValid();
    // The last holds near misses of a descriptor: a wrong size, then a wrong checksum.
    for (String data :
        List.of(
            "",
            "07",
            "00".repeat(40),
            "00".repeat(12) + "01".repeat(8) + "504b0304",
            "504b0708 00000000 01000000 504b0708 00000000 0c000000 0c000000")) {
      byte[] bytes = Bytes.ofHex(data).toArray();
      streamed(Fields.stored("a", bytes).withFlags(8), bytes, signature, width).assertValid();
    }
  }

  @Test
  void aChecksumMayEqualTheSignatureOfADescriptor() {
    byte[] data = Bytes.ofHex("ac0a7ad5").toArray();
    Fields fields = Fields.stored("a", data).withFlags(8);
    assertThat(fields.crc()).isEqualTo(0x08074B50);
    streamed(fields, data, "", 4).assertValid();
    streamed(fields, data, SIGNED, 4).assertValid();
  }

  @Test
  void aDescriptorAndItsHeaderMustDescribeTheData() {
    Fields fields = deflated(8, "a");
    Bytes file = streamed(fields, PACKED, SIGNED, 4);
    int at = 31 + PACKED.length;
    file.with(at + 4, 0).assertRefused(at, "the CRC-32 of a is stated");
    file.with(at + 11, 1).assertRefused(at, "the compressed size of a is stated");
    file.with(at + 15, 1).assertRefused(at, "the size of a is stated");
    file.with(14, 1).assertRefused(0, "the CRC-32 of a is stated as 0x1,");
    file.with(18, 1).assertRefused(0, "the compressed size of a is stated as 1,");
    file.with(22, 1).assertRefused(0, "the size of a is stated as 1,");
    Fields stored = A.withFlags(8);
    streamed(stored, XYZ, SIGNED, 4)
        .with(31, 'w')
        .assertRefused(0, "the entry a is cut or damaged: no data descriptor matches its data");
    for (Fields stated : List.of(stored, stored.stating(0, ONES, ONES))) {
      archive(Bytes.join(entry(stated), stored.descriptor(SIGNED, 4)), stored.central(0, ""))
          .assertValid();
    }
    Bytes announced = stored.stating(0, ONES, ONES).local(zip64(0, 0)).add(XYZ);
    archive(Bytes.join(announced, stored.descriptor(SIGNED, 8)), stored.central(0, ""))
        .assertValid();
    archive(Bytes.join(announced, stored.descriptor(SIGNED, 4)), stored.central(0, ""))
        .assertRefused(54, "the compressed size of a is stated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PK00", "PK\7\10"})
  void aSpanMarkerIsNoPrefix(String marker) {
    archive(new Bytes().text(marker).add(entry(A).toArray()), A.central(4, "")).assertValid();
  }

  @Test
  void offsetsCountFromTheFileOrFromTheEndOfAPrefix() {
    Bytes script = new Bytes().text("#!/bin/sh\n");
    Bytes.join(script, plain()).assertValid("zip-prefix 0");
    Bytes adjusted = archive(Bytes.join(script, entry(A)), A.central(10, ""));
    adjusted.assertValid("zip-prefix 0");
    Bytes.join(script, adjusted).assertValid("zip-prefix 0");
    archive(Bytes.join(script, entry(A)), A.central(0, ""))
        .assertRefused(44, "the central directory puts a at offset 0, where no entry starts");
  }

  @Test
  void signaturesInAPrefixAreNotRecords() {
    Bytes real = plain();
    for (Bytes decoy :
        List.of(
            entry(A).with(4, 64),
            entry(A).with(8, 100),
            entry(A).with(9, 1),
            entry(A).with(26, 0),
            entry(A).with(30, 31),
            A.central(0, "").with(6, 64),
            end64(0, 0, 0, "x"),
            end(0, 0, 0))) {
      Bytes.join(Bytes.ofHex("00"), decoy, real).assertValid("zip-prefix 0");
    }
    Bytes.join(Bytes.ofHex("00"), entry(Fields.stored(" ", XYZ)).with(4, 63).with(8, 99))
        .assertRefused(1, "compression method 99");
  }

  @Test
  void aPrefixPastTheSampleNeedsTheFormatToBeNamed() throws IOException {
    Bytes near = Bytes.join(Bytes.of(new byte[4095]), plain());
    assertThat(near.audit().format()).isEqualTo(CompressedFormat.ZIP);
    Bytes far = Bytes.join(Bytes.of(new byte[4096]), plain());
    assertThat(CompressedFormat.detect(far.toArray())).isEmpty();
    far.as(CompressedFormat.ZIP).assertValid("zip-prefix 0");
    for (Bytes empty :
        List.of(
            end(0, 0, 0).with(20, 1).with(21, 1).add(new byte[257]),
            end(0, 0, 0).with(20, -1).with(21, -1).add(new byte[0xFFFF]),
            Bytes.join(end64(0, 0, 0, ""), end(0, 0, 0)))) {
      Bytes.join(Bytes.ofHex("00"), empty).as(CompressedFormat.ZIP).assertValid("zip-prefix 0");
    }
    Bytes.of(new byte[4]).as(CompressedFormat.ZIP).assertRefused(0, "not a zip file");
  }

  @Test
  void bytesBetweenRecordsAreSkippedWithANote() {
    archive(entry(A).text("APK Sig Block 42"), A.central(0, "")).assertValid("zip-gap 34");
    archive(Bytes.join(entry(A).hex("00"), entry(B).hex("00")), A.central(0, ""), B.central(35, ""))
        .assertValid("zip-gap 34");
    Fields odd = Fields.stored("\1", XYZ);
    archive(entry(odd).hex("00"), odd.central(0, "")).assertValid("zip-gap 34");
    entry(A).hex("504b0000").assertRefused(34, "expected a zip entry or the central directory");
    entry(A).hex("504b01").assertRefused(37, "the file is cut short");
  }

  @Test
  void aDigitalSignatureMayOrMayNotCountAsDirectory() {
    Bytes signed = Bytes.join(entry(A), A.central(0, "")).hex("504b0505 0200 0707");
    Bytes.join(signed, end(1, 47, 34)).assertValid();
    Bytes.join(signed, end(1, 55, 34)).assertValid();
    Bytes.join(signed, end(1, 54, 34))
        .assertRefused(89, "the size of the central directory is stated as 54, but is 55");
  }

  @Test
  void countsWhatFollowsTheEnd() {
    byte[] signature = "PK\5\6".getBytes(ISO_8859_1);
    plain().with(101, 4).add(signature).assertValid("zip-comment 103");
    assertThat(plain().add(signature).add(new byte[17]).audit().trailingBytes()).isEqualTo(21);
    assertThat(end(0, 0, 0).hex("000000").audit().trailingBytes()).isEqualTo(3);
    assertThat(Bytes.join(plain(), end(0, 0, 0).with(20, 1)).audit().trailingBytes()).isEqualTo(22);
  }

  @Test
  void anArchiveMayBeUpdatedOrFollowedByAnother() {
    Bytes added = Bytes.join(plain(), entry(B));
    archive(added, A.central(0, ""), B.central(103, "")).assertValid("zip-appended 103");
    archive(added, B.central(103, "")).assertValid("zip-appended 103");
    archive(added, A.central(0, "")).assertRefused(103, "the entry b is not in the central");
    archive(added, B.central(0, ""), B.central(103, ""))
        .assertRefused(137, "the central directory gives the entry a the name b");
    added.assertRefused(137, "the file is cut short");
    Bytes.join(plain().hex("00"), plain()).assertValid("zip-gap 103", "zip-appended 104");
    Bytes.join(plain(), plain().with(31, 0)).assertRefused(103, "the CRC-32 of a is stated");
  }
}
