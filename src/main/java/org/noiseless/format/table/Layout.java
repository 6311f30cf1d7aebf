package org.noiseless.format.table;

import java.util.Optional;
import java.util.stream.Stream;

/** One way to write a table as text. To add one, write its class and name it in {@link #read}. */
@FunctionalInterface
interface Layout {
  /**
   * Returns the table, or nothing if the text is not laid out this way.
   *
   * @throws IllegalArgumentException if the text is laid out this way and has a mistake
   */
  Optional<Grid> recognise(Source source);

  /** Reads the text by the first layout that accepts it. The most distinctive are asked first. */
  static Grid read(Source source) {
    if (DelimitedLayout.isPlainCsv(source)) {
      return DelimitedLayout.read(source);
    }
    return Stream.<Layout>of(
            JsonLayout::recognise,
            FenceLayout::recognise,
            LatexLayout::recognise,
            HpackLayout::recognise,
            RuledLayout::recognise,
            JavaMapLayout::recognise,
            LiteralLayout::recognise,
            FieldLayout::recognise,
            ListLayout::recognise,
            PairLayout::recognise,
            UnderlinedLayout::recognise)
        .flatMap(layout -> layout.recognise(source).stream())
        .findFirst()
        .orElseGet(() -> delimitedOrProse(source));
  }

  private static Grid delimitedOrProse(Source source) {
    Origin origin = source.origin().prose(Prose.is(source.text()));
    return origin.unlessProse(() -> DelimitedLayout.read(new Source(source.text(), origin)));
  }
}
