package org.noiseless.format.compressed;

import java.util.HexFormat;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/** Tables K.3 to K.6 of T.81, which a Motion JPEG frame uses without stating them. */
final class JpegStandardTables {
  private static final String LUMINANCE_DC =
      "00010501010101010100000000000000" + "000102030405060708090a0b";
  private static final String CHROMINANCE_DC =
      "00030101010101010101010000000000" + "000102030405060708090a0b";
  private static final String LUMINANCE_AC =
      "0002010303020403050504040000017d"
          + "01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282090a1617"
          + "18191a25262728292a3435363738393a434445464748494a535455565758595a636465666768696a73"
          + "7475767778797a838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7b8b9"
          + "bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae1e2e3e4e5e6e7e8e9eaf1f2f3f4f5f6f7f8f9fa";
  private static final String CHROMINANCE_AC =
      "00020102040403040705040400010277"
          + "000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e1"
          + "25f11718191a262728292a35363738393a434445464748494a535455565758595a636465666768696a"
          + "737475767778797a82838485868788898a92939495969798999aa2a3a4a5a6a7a8a9aab2b3b4b5b6b7"
          + "b8b9bac2c3c4c5c6c7c8c9cad2d3d4d5d6d7d8d9dae2e3e4e5e6e7e8e9eaf2f3f4f5f6f7f8f9fa";

  private JpegStandardTables() {}

  /** Returns table 0 or 1 as a file would state it: 16 counts by length, then the symbols. */
  static byte[] definition(Kind kind, int number) {
    String dc = number == 0 ? LUMINANCE_DC : CHROMINANCE_DC;
    String ac = number == 0 ? LUMINANCE_AC : CHROMINANCE_AC;
    return HexFormat.of().parseHex(kind == Kind.DC ? dc : ac);
  }
}
