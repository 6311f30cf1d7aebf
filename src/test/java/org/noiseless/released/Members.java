package org.noiseless.released;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.released.Listing.Promise;

/**
 * Reads what compiled classes promise their callers. Each promise is a line that stays as it is
 * when a class gains something, and goes when a caller or a subclass could break.
 */
final class Members {
  /** The packages below {@code cli} are not API, so their classes promise nothing. */
  private static final String NOT_API = "org.noiseless.cli.";

  private Members() {}

  /** Reads the classes in a folder or in the root of a jar, apart from those of this JVM. */
  static Set<Promise> in(Path root, Path classPath) throws IOException, ClassNotFoundException {
    URL[] urls = {classPath.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      return in(root, loader);
    }
  }

  static Set<Promise> in(Path root, ClassLoader loader) throws IOException, ClassNotFoundException {
    List<String> files;
    try (Stream<Path> paths = Files.walk(root.resolve("org/noiseless"))) {
      files = paths.map(path -> root.relativize(path).toString()).toList();
    }
    Set<Promise> promises = new HashSet<>();
    for (String file : files) {
      if (file.endsWith(".class")) {
        String name = file.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", ".");
        Class<?> type = Class.forName(name, false, loader);
        if (isVisible(type) && !type.getPackageName().startsWith(NOT_API)) {
          describe(type).forEach(line -> promises.add(new Promise(name, shortened(line))));
        }
      }
    }
    return promises;
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "is "
            + Modifier.toString(type.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC))
            + (type.isInterface() ? " interface" : " class")
            + parameters(type.getTypeParameters(), " ", ""));
    supertypes(type).forEach(supertype -> lines.add("is a " + supertype.getTypeName()));
    List<Constructor<?>> constructors =
        Stream.of(type.getDeclaredConstructors()).filter(Members::isVisible).toList();
    String verb = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
    constructors.forEach(constructor -> lines.add(signature(constructor, verb)));
    boolean open =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface() || !constructors.isEmpty());
    for (Field field : ownAndInherited(type).flatMap(Members::fields).toList()) {
      String line = field.getGenericType().getTypeName() + " " + field.getName();
      lines.add(modifiers(field) + line);
      if (!Modifier.isFinal(field.getModifiers())) {
        lines.add("lets callers set " + field.getName());
      }
    }
    for (Method method : ownAndInherited(type).flatMap(Members::methods).toList()) {
      lines.add(signature(method));
      if (open && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        lines.add("lets subtypes override " + signature(method));
      }
    }
    if (open) {
      lines.add("asks subtypes for only " + abstractMethods(type));
    }
    return lines;
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .map(Members::signature)
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return ownAndInherited(type)
        .flatMap(
            own ->
                Stream.concat(
                    Stream.ofNullable(own.getGenericSuperclass())
                        .filter(parent -> parent != Object.class && isVisible(own.getSuperclass())),
                    Stream.iterate(0, i -> i < own.getInterfaces().length, i -> i + 1)
                        .filter(i -> isVisible(own.getInterfaces()[i]))
                        .map(i -> own.getGenericInterfaces()[i])));
  }

  /** The type and its supertypes in this project: a member may move up among them. */
  private static Stream<Class<?>> ownAndInherited(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .filter(parent -> parent.getName().startsWith("org.noiseless."))
            .flatMap(Members::ownAndInherited));
  }

  private static Stream<Field> fields(Class<?> type) {
    return Stream.of(type.getDeclaredFields()).filter(Members::isVisible);
  }

  private static Stream<Method> methods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods()).filter(Members::isVisible);
  }

  private static String signature(Method method) {
    return signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
  }

  private static String signature(Executable member, String name) {
    String arguments = names(Stream.of(member.getGenericParameterTypes()), ", ");
    String thrown = names(Stream.of(member.getGenericExceptionTypes()), ", ");
    return modifiers(member)
        + parameters(member.getTypeParameters(), "", " ")
        + name
        + ("(" + (member.isVarArgs() ? arguments.replaceFirst("\\[]$", "...") : arguments) + ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String parameters(TypeVariable<?>[] variables, String before, String after) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each + " extends " + names(Stream.of(each.getBounds()), " & "))
            .map(text -> text.replace(" extends java.lang.Object", ""))
            .collect(Collectors.joining(", ", before + "<", ">" + after));
  }

  private static String names(Stream<Type> types, String separator) {
    return types.map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String modifiers(Member member) {
    int shown = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(member.getModifiers() & shown) + " ";
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String shortened(String line) {
    return line.replaceAll("\\b(java\\.(lang|util|math)\\.(?=[A-Z])|org\\.noiseless\\.)", "");
  }
}
