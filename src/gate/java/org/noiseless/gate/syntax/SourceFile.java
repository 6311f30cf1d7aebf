package org.noiseless.gate.syntax;

import java.util.List;

/**
 * One class under the gate.
 *
 * @param path from the project's root, with forward slashes
 * @param name the qualified name of the class
 * @param imports of classes, or of packages when they end in a star
 * @param constants the declarations of its constants
 */
public record SourceFile(
    String path,
    String text,
    String name,
    List<String> imports,
    List<String> staticImports,
    List<Node> constants,
    List<Method> methods) {

  /** Parses a file, or refuses it. */
  public static SourceFile parse(String path, String text) {
    return new ClassParser(path, text).file();
  }

  /** Returns whether the class is part of the trusted base. */
  public boolean isSpec() {
    return path.startsWith("spec/");
  }

  /** Returns the qualified names of the methods that have a body to verify. */
  public List<String> obligations() {
    return methods.stream().filter(m -> m.body().isPresent()).map(Method::qualifiedName).toList();
  }

  public boolean isCore() {
    return path.startsWith(Project.CORE);
  }

  /** Returns the name without the package. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public String packageName() {
    return name.substring(0, name.lastIndexOf('.'));
  }
}
