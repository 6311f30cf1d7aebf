package org.noiseless.gate.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.gate.syntax.Node.Kind;

/** The classes of spec/, proofs/ and core, and what each name in them refers to. */
public final class Project {
  public static final String CORE = "src/main/java/org/noiseless/core/";

  private final SortedMap<String, String> texts;
  private final SortedMap<String, SourceFile> files = new TreeMap<>();
  private final List<String> unreadable = new ArrayList<>();
  private final Map<String, Set<String>> uses = new HashMap<>();
  private final Map<String, List<SourceFile>> holders = new ConcurrentHashMap<>();

  /** Takes the text of each file by its path. */
  public Project(Map<String, String> texts) {
    this.texts = new TreeMap<>(texts);
    this.texts.forEach(this::add);
    files.forEach((name, file) -> uses.put(name, usedClasses(file)));
  }

  /** Reads the project that has this root. */
  public static Project read(Path root) {
    Map<String, String> texts = new HashMap<>();
    for (String folder : List.of("spec", "proofs", CORE)) {
      if (Files.isDirectory(root.resolve(folder))) {
        try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
          for (Path path : paths.filter(p -> p.toString().matches(".*\\.(java|jml)")).toList()) {
            texts.put(root.relativize(path).toString().replace('\\', '/'), Files.readString(path));
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return new Project(texts);
  }

  private void add(String path, String text) {
    try {
      if (path.endsWith(".jml")) {
        throw new Refusal(path, 1, "a .jml file replaces the contracts in the source");
      }
      // A package's Javadoc: the words "package", its dotted name, and nothing else.
      if (!path.endsWith("/package-info.java") || !declaresOnlyPackage(path, text)) {
        SourceFile file = SourceFile.parse(path, text);
        // Java does not see a model import, so a shared name could mean another class to it.
        for (SourceFile other : files.values()) {
          if (other.simpleName().equals(file.simpleName())) {
            throw new Refusal(path, 1, "it has the same name as " + other.path());
          }
        }
        files.put(file.name(), file);
      }
    } catch (Refusal refusal) {
      unreadable.add(refusal.getMessage());
    }
  }

  private static boolean declaresOnlyPackage(String path, String text) {
    return Lexer.tokens(path, text).stream()
        .map(Token::text)
        .collect(Collectors.joining())
        .matches("package[a-z.]+;" + Lexer.END);
  }

  /** Returns a copy in which one file has another text. */
  public Project with(String path, String text) {
    Map<String, String> changed = new HashMap<>(texts);
    changed.put(path, text);
    return new Project(changed);
  }

  /** Returns the classes in the order of their names. */
  public Collection<SourceFile> files() {
    return files.values();
  }

  public Optional<SourceFile> find(String qualifiedName) {
    return Optional.ofNullable(files.get(qualifiedName));
  }

  public SourceFile owner(Method method) {
    return files.get(method.owner());
  }

  public List<String> unreadable() {
    return unreadable;
  }

  /** Returns the methods that a call may mean: none if it leaves the project. */
  public List<Method> callees(Method caller, Node call) {
    String name = lastPart(call.text());
    return holders(owner(caller), call.text()).stream()
        .flatMap(file -> file.methods().stream())
        .filter(m -> m.name().equals(name) && m.parameters().size() == call.children().size())
        .toList();
  }

  /** Returns the methods named in a method's contract or body. */
  public List<Method> callees(Method caller) {
    return caller.all(Kind.CALL).flatMap(call -> callees(caller, call).stream()).toList();
  }

  /** Returns the classes whose member a dotted name may mean, by Java's rules. */
  public List<SourceFile> holders(SourceFile from, String dottedName) {
    return holders.computeIfAbsent(from.name() + " " + dottedName, key -> search(from, dottedName));
  }

  private List<SourceFile> search(SourceFile from, String dottedName) {
    String member = lastPart(dottedName);
    Stream<SourceFile> candidates;
    if (dottedName.contains(".")) {
      candidates = resolveClass(from, withoutLastPart(dottedName)).stream();
    } else if (declares(from, member)) {
      candidates = Stream.of(from);
    } else {
      candidates =
          from.staticImports().stream()
              .filter(line -> lastPart(line).equals(member) || line.endsWith("*"))
              .flatMap(line -> find(withoutLastPart(line)).stream());
    }
    return candidates
        .filter(f -> declares(f, member))
        .map(SourceFile::name)
        .distinct()
        .map(files::get)
        .toList();
  }

  private Optional<SourceFile> resolveClass(SourceFile from, String name) {
    Stream<String> single = from.imports().stream().filter(line -> lastPart(line).equals(name));
    Stream<String> starred =
        from.imports().stream().filter(l -> l.endsWith("*")).map(l -> l.replace("*", name));
    return Stream.of(single, Stream.of(from.packageName() + "." + name, name), starred)
        .flatMap(Function.identity())
        .flatMap(candidate -> find(candidate).stream())
        .findFirst();
  }

  private static boolean declares(SourceFile file, String member) {
    return file.constants().stream().anyMatch(constant -> constant.text().equals(member))
        || file.methods().stream().anyMatch(method -> method.name().equals(member));
  }

  private Set<String> usedClasses(SourceFile file) {
    Stream<SourceFile> imported =
        Stream.concat(
                file.imports().stream(),
                file.staticImports().stream().map(Project::withoutLastPart))
            .flatMap(name -> find(name).stream());
    Stream<SourceFile> named =
        Stream.concat(
                file.constants().stream().flatMap(Node::walk),
                file.methods().stream().flatMap(Method::walk))
            .filter(n -> n.kind() == Kind.CALL || n.kind() == Kind.NAME && n.variable().isEmpty())
            .map(Node::text)
            .distinct()
            .flatMap(name -> holders(file, name).stream());
    return Stream.concat(imported, named).map(SourceFile::name).collect(Collectors.toSet());
  }

  /** Returns the imports that lead out of the project, but for that of BigInteger. */
  public List<String> foreignImports(SourceFile file) {
    return Stream.concat(file.imports().stream(), file.staticImports().stream())
        .filter(line -> !isVerified(line))
        .toList();
  }

  private boolean isVerified(String imported) {
    String holder = withoutLastPart(imported);
    return imported.equals("java.math.BigInteger")
        || files().stream()
            .anyMatch(
                file ->
                    file.name().equals(imported)
                        || file.name().equals(holder)
                        || imported.equals(file.packageName() + ".*"));
  }

  /** Returns a class and all that it rests on, in the order of their names. */
  public List<SourceFile> closure(SourceFile file) {
    SortedSet<String> seen = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(file.name()));
    while (!open.isEmpty()) {
      String name = open.pop();
      if (seen.add(name)) {
        open.addAll(uses.get(name));
      }
    }
    return seen.stream().map(files::get).toList();
  }

  /** Returns the first 128 bits of the SHA-256 of the paths and texts of a class's closure. */
  public String hash(SourceFile file) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (SourceFile part : closure(file)) {
        digest.update((part.path() + "\0" + part.text() + "\0").getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String lastPart(String dottedName) {
    return dottedName.substring(dottedName.lastIndexOf('.') + 1);
  }

  public static String withoutLastPart(String dottedName) {
    return dottedName.substring(0, Math.max(0, dottedName.lastIndexOf('.')));
  }
}
