package org.noiseless.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** The files that the whole commands read, at a scale of 1 or 10. */
final class Workload {
  private static final int ROWS = 100_000;
  private static final int BYTES = 2_000_000;
  private static final int MESSAGE = 200_000;
  private static final int DIGITS = 10_000;
  private static final int MATRIX_ENTRIES = 1000;

  private Workload() {}

  /** Writes the weights, an optimal and another code for them, and one small table. */
  static void writeTables(Launcher launcher, int scale) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(launcher.folder());
    Files.writeString(
        folder.resolve("small.csv"), "symbol,count,codeword\na,2,0\nb,1,10\nc,1,11\n");
    Files.writeString(folder.resolve("weights.csv"), Inputs.weights(ROWS * scale));
    launcher.run("code huffman weights.csv --csv >huffman.csv");
    launcher.run("code shannon weights.csv --csv >shannon.csv");
  }

  static void write(Launcher launcher, int scale) throws IOException, InterruptedException {
    writeTables(launcher, scale);
    Path folder = launcher.folder();
    Files.writeString(folder.resolve("joint.csv"), Inputs.joint(ROWS * scale));
    Files.writeString(folder.resolve("words.csv"), Inputs.dictionary(ROWS * scale));
    Files.writeString(folder.resolve("matrix.csv"), Inputs.matrix(MATRIX_ENTRIES * scale));
    Files.writeString(folder.resolve("integer"), "7".repeat(DIGITS * scale));
    Files.write(folder.resolve("message"), Inputs.text(MESSAGE * scale));
    Files.writeString(folder.resolve("letters.csv"), Inputs.letters());
    writeArchives(folder, Inputs.text(BYTES * scale));
    for (String format : List.of("png", "jpeg")) {
      ImageIO.write(
          Inputs.image(BYTES * scale), format, folder.resolve("image." + format).toFile());
    }
    launcher.run("code huffman letters.csv --csv >letter-code.csv");
    launcher.run("code tunstall letters.csv --bits=12 --csv >letter-words.csv");
    Files.writeString(folder.resolve("suffix.csv"), reversed(folder.resolve("huffman.csv")));
  }

  private static void writeArchives(Path folder, byte[] text) throws IOException {
    Files.write(folder.resolve("text"), text);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("text.gz")))) {
      out.write(text);
    }
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("text.zip")))) {
      out.putNextEntry(new ZipEntry("text"));
      out.write(text);
    }
  }

  /** A prefix-free code read backward is decipherable, which only a search can tell. */
  private static String reversed(Path code) throws IOException {
    return Files.readAllLines(code).stream()
        .skip(1)
        .map(row -> new StringBuilder(row.substring(row.lastIndexOf(',') + 1)).reverse())
        .collect(Collectors.joining("\n", "codeword\n", "\n"));
  }
}
