package org.noiseless.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.cli.Main;
import org.noiseless.released.Listing.Promise;

/** Every public and protected member of a release is still there, as it was. */
@Tag("slow")
class ReleasedMembersTest {
  private static final Listing MEMBERS = Listing.named("members.txt");
  private static final String SAMPLE =
      """
      package org.noiseless;
      public class Sample<T> implements Cloneable {
        public int count;
        public Sample(int size) {}
        public static long total(int... all) { return 0; }
        public java.util.List<String> names() { return null; }
        protected void reset() {}
        private void hidden() {}
        public interface Sink { void take(); }
        public enum Kind { ONE, TWO }
      }""";

  @TempDir private static Path folder;
  private static Listing sample;

  @BeforeAll
  static void record() throws Exception {
    sample = new Listing(folder.resolve("sample.txt"));
    sample.add(compiled(SAMPLE));
    if (System.getenv(Listing.RELEASE) != null) {
      try (FileSystem jar = FileSystems.newFileSystem(Listing.release())) {
        MEMBERS.add(Members.in(jar.getPath("/"), Listing.release()));
      }
    }
  }

  private static Set<Promise> compiled(String source) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    String file = Files.writeString(classes.resolve("Sample.java"), source).toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", "", "-d", classes.toString(), file))
        .isZero();
    return Members.in(classes, classes);
  }

  private static Set<Promise> built() throws Exception {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return Members.in(classes, Main.class.getClassLoader());
  }

  @Test
  void everyReleasedMemberIsKept() throws Exception {
    assertThat(MEMBERS.broken(built())).as("released, and now gone or changed").isEmpty();
  }

  @Test
  void aReleaseRecordsOnlyMainOfTheCommandLine() throws Exception {
    assertThat(built())
        .map(Promise::subject)
        .filteredOn(name -> name.startsWith("org.noiseless.cli."))
        .containsOnly(Main.class.getName());
  }

  @Test
  void eachPackageThatIsLeftOutSaysSo() throws Exception {
    Path cli = Path.of("src/main/java/org/noiseless/cli");
    try (Stream<Path> paths = Files.walk(cli)) {
      assertThat(paths.filter(path -> Files.isDirectory(path) && !path.equals(cli)))
          .isNotEmpty()
          .allSatisfy(
              path -> assertThat(path.resolve("package-info.java")).content().contains("Not API"));
    }
  }

  @Test
  void theListingCoversEveryPackage() throws Exception {
    assertThat(MEMBERS.promises().stream().map(promise -> promise.subject().split("\\.")[2]))
        .containsOnly("core", "exact", "source", "code", "audit", "format", "book", "cli");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public class         | class                  | is public class <T>
          public class         | public final class     | asks subtypes for only []
          public class         | public abstract class  | public new(int)
          Sample<T>            | Sample<T extends Number> | is public class <T>
          implements Cloneable | ''                     | is a Cloneable
          public int count;    | ''                     | public int count
          int count;           | final int count = 0;   | lets callers set count
          int size             | long size              | public new(int)
          static long          | long                   | public static long total(int...)
          static long          | static int             | public static long total(int...)
          int...               | int[]                  | public static long total(int...)
          List<String>         | List<Object>           | public List<String> names()
          names()              | names() throws Exception | public List<String> names()
          public java          | protected java         | public List<String> names()
          protected void       | void                   | protected void reset()
          protected void       | protected final void   | lets subtypes override protected void reset()
          take();              | take(); void give();   | asks subtypes for only [public void take()]
          ONE, TWO             | ONE                    | public static Sample$Kind TWO
          """)
  void aBreakIsFound(String before, String after, String promise) throws Exception {
    assertThat(sample.broken(compiled(SAMPLE.replace(before, after))))
        .map(Promise::text)
        .contains(promise);
  }

  @Test
  void additionsAndPrivateChangesAreNoBreak() throws Exception {
    String grown =
        SAMPLE
            .replace("private void hidden", "public void shown")
            .replace("take();", "take(); default void give() {}")
            .replace("TWO", "TWO, THREE")
            .replace("Cloneable", "Cloneable, java.io.Serializable");
    assertThat(sample.broken(compiled(grown))).isEmpty();
  }

  @Test
  void recordingDropsNothing() throws Exception {
    Listing listing = new Listing(folder.resolve("grown.txt"));
    listing.add(List.of(new Promise("B", "old")));
    listing.add(List.of(new Promise("B", "new"), new Promise("A", "new")));
    assertThat(listing.file()).hasContent("A\n  new\nB\n  new\n  old\n");
  }
}
