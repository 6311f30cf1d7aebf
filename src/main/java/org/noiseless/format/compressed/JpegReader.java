package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noiseless.format.compressed.JpegFrame.Component;

/** Reads the segments of a sequential JPEG (ITU-T T.81). */
final class JpegReader {
  /** The start-of-image marker and the first byte of the next, the first byte lowest. */
  static final int SIGNATURE = 0xFFD8FF;

  private final FileInput in;
  private final Tally tally;
  private final JpegTables tables;
  private final JpegQuantisation quantisation;
  private final Set<Component> scanned = new HashSet<>();
  private @Nullable JpegFrame frame;
  private int restartInterval;
  private boolean hasTables;

  @FunctionalInterface
  private interface Step {
    void read() throws IOException;
  }

  JpegReader(FileInput in, Tally tally) {
    this.in = in;
    this.tally = tally;
    this.tables = new JpegTables(in, tally);
    this.quantisation = new JpegQuantisation(in, tally);
  }

  void read() throws IOException {
    JpegMarkers.read(in);
    for (int marker = JpegMarkers.read(in);
        marker != JpegMarkers.END_OF_IMAGE;
        marker = JpegMarkers.read(in)) {
      readSegment(marker, in.offset() - 2);
    }
    // Tables alone are a format of their own, but with more bytes after them the end is damage.
    if (frame == null && hasTables && in.atEnd()) {
      tally.note(Oddity.JPEG_TABLES_ONLY, 0);
    } else if (frame == null || scanned.size() != frame.components().size()) {
      throw in.error(in.offset() - 2, "the image ends before all its components are coded");
    }
    tables.retireAll();
  }

  private void readSegment(int marker, long start) throws IOException {
    switch (marker) {
      case JpegMarkers.TEMPORARY -> {} // It has no length and no meaning.
      case JpegMarkers.BASELINE_FRAME, JpegMarkers.EXTENDED_FRAME ->
          readFrame(start, marker == JpegMarkers.BASELINE_FRAME);
      case JpegMarkers.HUFFMAN_TABLES -> readTables(start, tables::readTable);
      case JpegMarkers.QUANTISATION_TABLES -> readTables(start, quantisation::readTable);
      case JpegMarkers.RESTART_INTERVAL -> restartInterval = readNumber(start);
      case JpegMarkers.SCAN -> readScan(start);
      default -> {
        if (!JpegMarkers.isSkipped(marker)) {
          throw in.error(start, JpegMarkers.refusal(marker));
        }
        long end = readEnd();
        in.skip(end - in.offset());
        checkEnd(start, end);
      }
    }
  }

  /** Reads the length of a segment, and returns the offset at which the segment must end. */
  private long readEnd() throws IOException {
    return in.offset() + in.readBigEndian(2);
  }

  private void checkEnd(long start, long end) {
    if (in.offset() != end) {
      throw in.error(start, "the length of a segment does not match its contents");
    }
  }

  private int readNumber(long start) throws IOException {
    long end = readEnd();
    int number = (int) in.readBigEndian(2);
    checkEnd(start, end);
    return number;
  }

  private void readTables(long start, Step table) throws IOException {
    long end = readEnd();
    while (in.offset() < end) {
      table.read();
      hasTables = true;
    }
    checkEnd(start, end);
  }

  private void readFrame(long start, boolean baseline) throws IOException {
    if (frame != null) {
      throw in.error(start, "the image has a second frame header");
    }
    long end = readEnd();
    frame = JpegFrame.read(in, start, baseline);
    checkEnd(start, end);
  }

  private void readScan(long start) throws IOException {
    JpegFrame image = frame;
    if (image == null) {
      throw in.error(start, "a scan has no frame header before it");
    }
    long end = readEnd();
    JpegScanHeader header = JpegScanHeader.read(in, start, image, tables);
    checkEnd(start, end);
    boolean first = scanned.isEmpty();
    for (Component component : header.components()) {
      if (!scanned.add(component)) {
        throw in.error(start, "component " + component.id() + " is coded twice");
      }
      quantisation.checkUse(component.quantisation(), image, start);
    }
    JpegScan scan = new JpegScan(in, tally);
    JpegFrame bound = image.height() == 0 ? image.withHeight(JpegFrame.GREATEST_HEIGHT) : image;
    int rows = scan.readRows(bound, header, restartInterval);
    long dataEnd = in.offset();
    if (first && JpegMarkers.peek(in) == JpegMarkers.NUMBER_OF_LINES) {
      frame = readHeight(image, header, rows);
    } else if (image.height() == 0) {
      throw in.error(dataEnd, "neither the frame header nor a DNL segment states the height");
    } else if (rows != image.unitsDown(header.components())) {
      throw in.error(dataEnd, scan.shortage());
    }
  }

  /** Reads the DNL segment, which may state or lower the height after the first scan. */
  private JpegFrame readHeight(JpegFrame image, JpegScanHeader header, int rows)
      throws IOException {
    long start = in.offset();
    JpegMarkers.read(in);
    JpegFrame resized = image.withHeight(readNumber(start));
    if (resized.unitsDown(header.components()) != rows) {
      throw in.error(start, "the height in the DNL segment does not match the scan before it");
    }
    if (!resized.equals(image)) {
      tally.note(Oddity.JPEG_LATE_HEIGHT, start);
    }
    return resized;
  }
}
