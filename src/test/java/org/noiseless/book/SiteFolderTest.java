package org.noiseless.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteFolderTest {
  @TempDir Path parent;

  private Path write(String name, String... paths) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String path : paths) {
      files.put(path, path.getBytes(UTF_8));
    }
    SiteFolder.write(parent.resolve(name), files);
    return parent.resolve(name);
  }

  @Test
  void aSecondBookReplacesTheFirst() throws IOException {
    assertThat(write("site", "a/b/old", "index").resolve("a/b/old")).hasContent("a/b/old");
    Path site = write("site", "new");
    assertThat(site.toFile().list()).containsExactlyInAnyOrder("new", ".noiseless-book");
    assertThat(parent.toFile().list()).containsExactly("site");
  }

  @Test
  void anEmptyFolderWillDo() throws IOException {
    Files.createDirectory(parent.resolve("site"));
    assertThat(write("site", "index").resolve("index")).hasContent("index");
  }

  @Test
  void anotherFolderIsLeftAlone() throws IOException {
    Path own = Files.writeString(Files.createDirectory(parent.resolve("s")).resolve("index"), "x");
    assertThatThrownBy(() -> write("s", "index"))
        .hasMessage(
            own.getParent()
                + ": holds index, which the book did not write; name a new or empty folder");
    assertThat(own).hasContent("x");
  }

  @Test
  void aFileAddedToABookIsNotLost() throws IOException {
    Path notes = Files.writeString(write("site", "a/page").resolve("a/notes"), "mine");
    assertThatThrownBy(() -> write("site", "a/page")).hasMessageContaining("notes, which the book");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aFailureLeavesTheOldBookOrNothing() throws IOException {
    Path site = write("site", "index");
    assertThatThrownBy(() -> write("site", "a", "a/under-a-file")).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> write("other", "a", "a/under-a-file")).isInstanceOf(IOException.class);
    assertThat(site.resolve("index")).hasContent("index");
    assertThat(parent.toFile().list()).containsExactly("site");
  }

  @Test
  void aFileAMissingParentAndTheCurrentFolderAreRefused() throws IOException {
    Path file = Files.createFile(parent.resolve("file"));
    assertThatThrownBy(() -> write("file", "index")).hasMessage(file + ": not a folder");
    assertThatThrownBy(() -> write("none/site", "index"))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessage(parent.resolve("none").toString());
    assertThatThrownBy(() -> SiteFolder.write(Path.of("."), Map.of()))
        .hasMessage(".: holds the current folder; name a new one");
  }

  @Test
  void katexComesWithItsLicenceAndEveryFontThatItsStyleNames() {
    Map<String, byte[]> files = Katex.files();
    assertThat(new String(files.get("katex/LICENSE"), UTF_8)).contains("MIT License");
    assertThat(PagesTest.all("url\\((.*?)\\)", new String(files.get("katex/katex.min.css"), UTF_8)))
        .isNotEmpty()
        .allMatch(font -> files.containsKey("katex/" + font));
  }
}
