package org.noiseless.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The methods of spec/, proofs/ and core, and which calls which. Files are read on demand. */
final class FormalText {
  /** A method's name before its bracket, with its class if that is written. */
  static final String CALL = "\\b(?:[A-Z]\\w*\\.)?[a-z]\\w*(?=\\()";

  private static final Pattern CALLS = Pattern.compile("(?<!\\.)" + CALL);

  private final Sources sources;
  private final List<String> packages;
  private final Map<String, Optional<Listing>> listings = new TreeMap<>();
  private final Map<String, List<Excerpt>> callees = new HashMap<>();

  FormalText(Sources sources, List<Theorem> theorems) {
    this.sources = sources;
    Stream<String> chapters =
        theorems.stream()
            .map(theorem -> "proofs." + Theorem.folder(theorem.chapter()))
            .distinct()
            .flatMap(chapter -> Stream.of(chapter + ".", chapter + ".lemmas."));
    packages = Stream.concat(chapters, Stream.of("proofs.lemmas.", "spec.", Listing.CORE)).toList();
  }

  Optional<Listing> listing(String owner) {
    return listings.computeIfAbsent(
        owner, key -> sources.find(Listing.path(key)).map(text -> Listing.parse(key, text)));
  }

  /** Returns the files that have been read so far. */
  List<Listing> listings() {
    return listings.values().stream().flatMap(Optional::stream).toList();
  }

  /** Returns the methods of a theorem's class whose names start with one of these words. */
  List<Excerpt> methods(Theorem theorem, String... prefixes) {
    return listing(theorem.qualifiedClassName()).stream()
        .flatMap(listing -> listing.methods().values().stream())
        .filter(method -> Stream.of(prefixes).anyMatch(method.name()::startsWith))
        .toList();
  }

  /** Returns the methods that state a theorem, or a part of it. */
  List<Excerpt> statements(Theorem theorem) {
    return methods(theorem, "theorem", "partial");
  }

  /** Finds {@code Class.method}, with or without its package. */
  Optional<Excerpt> named(String name) {
    int dot = name.lastIndexOf('.');
    String type = name.substring(0, dot);
    Stream<String> owners =
        type.contains(".") ? Stream.of(type) : packages.stream().map(prefix -> prefix + type);
    return first(owners, name.substring(dot + 1));
  }

  /** Finds the method that a {@link #CALL} means in this class. */
  Optional<Excerpt> called(String owner, String call) {
    Listing caller = listing(owner).orElseThrow();
    int dot = call.indexOf('.');
    if (dot == -1) {
      return first(Stream.concat(Stream.of(owner), caller.staticImports().stream()), call);
    }
    String type = call.substring(0, dot);
    String neighbour = owner.substring(0, owner.lastIndexOf('.') + 1) + type;
    Stream<String> imported = caller.imports().stream().filter(name -> name.endsWith("." + type));
    return first(Stream.concat(imported, Stream.of(neighbour)), call.substring(dot + 1));
  }

  List<Excerpt> callees(Excerpt method) {
    return callees.computeIfAbsent(
        method.qualifiedName(), key -> calls(method, method.contract() + method.body()));
  }

  /** Returns the definitions in these methods' contracts, and those that they rest on. */
  List<Excerpt> definitions(List<Excerpt> methods) {
    return reach(methods, this::meaning).stream().filter(Excerpt::isDefinition).toList();
  }

  /** Returns these methods and all that the steps lead to, the nearest first. */
  static Set<Excerpt> reach(Collection<Excerpt> from, Function<Excerpt, List<Excerpt>> step) {
    Set<Excerpt> seen = new LinkedHashSet<>(from);
    List<Excerpt> queue = new ArrayList<>(seen);
    for (int next = 0; next < queue.size(); next++) {
      step.apply(queue.get(next)).stream().filter(seen::add).forEach(queue::add);
    }
    return seen;
  }

  /** Returns the axiom that gives an opaque function its meaning. */
  Optional<Excerpt> unfolding(Excerpt function) {
    String name = function.name();
    return called(
        function.owner(), "unfold" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  private List<Excerpt> meaning(Excerpt method) {
    return Stream.concat(unfolding(method).stream(), calls(method, method.contract()).stream())
        .toList();
  }

  private List<Excerpt> calls(Excerpt method, String code) {
    return CALLS
        .matcher(code)
        .results()
        .map(call -> call.group())
        .distinct()
        .flatMap(call -> called(method.owner(), call).stream())
        .toList();
  }

  private Optional<Excerpt> first(Stream<String> owners, String method) {
    return owners
        .flatMap(owner -> listing(owner).stream())
        .flatMap(listing -> Stream.ofNullable(listing.methods().get(method)))
        .findFirst();
  }
}
