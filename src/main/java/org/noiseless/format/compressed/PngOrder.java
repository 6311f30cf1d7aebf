package org.noiseless.format.compressed;

import java.util.LinkedHashSet;
import java.util.Set;

/** Checks which chunks a PNG file has, how often, and in what order. */
final class PngOrder {
  private static final Set<String> CRITICAL = Set.of("IHDR", "PLTE", "IDAT", "IEND");
  private static final Set<String> BEFORE_PALETTE =
      Set.of("cHRM", "cICP", "cLLI", "gAMA", "iCCP", "mDCV", "sBIT", "sRGB");
  private static final Set<String> AFTER_PALETTE = Set.of("bKGD", "hIST", "tRNS");
  private static final Set<String> BEFORE_IMAGE = Set.of("PLTE", "acTL", "pHYs", "sPLT");
  private static final Set<String> ANYWHERE_ONCE = Set.of("IHDR", "eXIf", "tIME");

  private final PngChunks chunks;
  private final PngHeader header;

  /** Only the types named above are kept, so the set stays small. */
  private final Set<String> seen = new LinkedHashSet<>(Set.of("IHDR"));

  private String previous = "IHDR";

  PngOrder(PngChunks chunks, PngHeader header) {
    this.chunks = chunks;
    this.header = header;
  }

  /** Refuses the current chunk unless it may stand here. */
  void admit() {
    String type = chunks.type();
    chunks.require(
        CRITICAL.contains(type) || Character.isLowerCase(type.charAt(0)),
        "is marked as critical, and PNG does not define it");
    chunks.require(Character.isUpperCase(type.charAt(2)), "has the reserved bit of its name set");
    boolean beforeImage =
        BEFORE_PALETTE.contains(type)
            || AFTER_PALETTE.contains(type)
            || BEFORE_IMAGE.contains(type);
    if (beforeImage || ANYWHERE_ONCE.contains(type)) {
      chunks.require(seen.add(type) || type.equals("sPLT"), "occurs twice");
    }
    mustPrecede("IDAT", beforeImage);
    mustPrecede("PLTE", BEFORE_PALETTE.contains(type));
    mustFollow("PLTE", type.equals("hIST"));
    mustFollow("PLTE", header.isIndexed() && (AFTER_PALETTE.contains(type) || type.equals("IDAT")));
    mustFollow("IDAT", type.equals("fdAT"));
    if (type.equals("PLTE")) {
      seen.forEach(earlier -> mustPrecede(earlier, AFTER_PALETTE.contains(earlier)));
    }
    if (type.equals("IDAT") && !seen.add(type) && !previous.equals(type)) {
      throw chunks.file.error(chunks.start(), "another chunk stands between two IDAT chunks");
    }
    if (type.equals("IEND") && !seen.contains("IDAT")) {
      throw chunks.file.error(chunks.start(), "the image has no IDAT chunk");
    }
    previous = type;
  }

  private void mustPrecede(String other, boolean applies) {
    if (applies) {
      chunks.require(!seen.contains(other), "must come before " + other);
    }
  }

  private void mustFollow(String other, boolean applies) {
    if (applies) {
      chunks.require(seen.contains(other), "has no " + other + " chunk before it");
    }
  }
}
