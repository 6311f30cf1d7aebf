package org.noiseless.book;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the names in one Markdown file, and keeps what they named. A broken one is refused. */
final class References {
  private static final Pattern METHOD = Pattern.compile("[A-Z]\\w*\\.(?!java$|md$)[a-z]\\w*");
  private static final Pattern FILE = Pattern.compile("(spec|proofs)/[\\w/]+\\.java");
  private static final Pattern ID = Pattern.compile("[a-z]+(-[a-z]+)+");
  private static final List<String> LIBRARY = List.of("exact", "source", "code", "audit");

  private final FormalText formal;
  private final List<Theorem> theorems;
  private final Set<Excerpt> methods = new LinkedHashSet<>();
  private final List<Theorem> cited = new ArrayList<>();

  References(FormalText formal, List<Theorem> theorems) {
    this.formal = formal;
    this.theorems = theorems;
  }

  /** Returns the methods that were named, in the order of the text. */
  List<Excerpt> methods() {
    return List.copyOf(methods);
  }

  /** Returns the theorems that were named by their ids. */
  List<Theorem> cited() {
    return List.copyOf(cited);
  }

  /** Returns where a name in backticks leads. Plain code and unverified Java lead nowhere. */
  Optional<String> follow(String name) {
    if (METHOD.matcher(name).matches()) {
      Optional<Excerpt> method = formal.named(name);
      if (method.isEmpty() && !isInLibrary(name)) {
        throw new IllegalArgumentException("there is no method " + name);
      }
      method.ifPresent(methods::add);
      return method.map(Excerpt::address);
    }
    if (FILE.matcher(name).matches()) {
      String owner = name.replace(".java", "").replace('/', '.');
      if (formal.listing(owner).isEmpty()) {
        throw new IllegalArgumentException("there is no " + name);
      }
      return Optional.of(Listing.page(owner));
    }
    Optional<Theorem> theorem = theorems.stream().filter(row -> row.id().equals(name)).findFirst();
    if (theorem.isEmpty() && ID.matcher(name).matches()) {
      throw new IllegalArgumentException("there is no theorem " + name);
    }
    theorem.ifPresent(cited::add);
    return theorem.map(Html::page);
  }

  /** Returns the page for a link to the Markdown of a theorem or a chapter. */
  String page(String destination) {
    String file = "/" + destination.substring(destination.lastIndexOf('/') + 1);
    return Stream.concat(
            theorems.stream()
                .filter(theorem -> file.equals("/" + theorem.className() + ".md"))
                .map(Html::page),
            Chapter.of(theorems).stream()
                .filter(chapter -> chapter.path().endsWith(file))
                .map(Chapter::page))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the book has no page " + destination));
  }

  private static boolean isInLibrary(String name) {
    String[] parts = name.split("\\.", -1);
    return LIBRARY.stream()
        .map(layer -> "org.noiseless." + layer + "." + parts[0])
        .flatMap(type -> Stream.ofNullable(Class.forName(References.class.getModule(), type)))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .anyMatch(method -> method.getName().equals(parts[1]));
  }
}
