package org.noiseless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** The command line with one class compiled from a changed source. */
final class Mutated extends URLClassLoader {
  private Mutated(Path changed) throws IOException {
    super(
        new URL[] {changed.toUri().toURL(), home(Main.class), home(Cli.class)},
        Cli.class.getClassLoader());
  }

  /** Takes a class by its path under org/noiseless, and text that occurs in it once. */
  static Cli run(Path folder, String name, String right, String wrong, String input, String... args)
      throws IOException, ReflectiveOperationException {
    String source = Files.readString(Path.of("src/main/java/org/noiseless", name + ".java"));
    assertThat(source).containsOnlyOnce(right);
    Path file = folder.resolve(Path.of(name + ".java").getFileName());
    Files.writeString(file, source.replace(right, wrong));
    String[] options = {
      "-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), file.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    try (Mutated loader = new Mutated(folder)) {
      Class<?> cli = loader.loadClass(Cli.class.getName());
      Object run =
          cli.getMethod("withInput", String.class, String[].class).invoke(null, input, args);
      return new Cli(
          (int) cli.getMethod("exit").invoke(run),
          (String) cli.getMethod("out").invoke(run),
          (String) cli.getMethod("errWithReading").invoke(run));
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.noiseless.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
