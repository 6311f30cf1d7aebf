package org.noiseless.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
  private final References references =
      new References(
          new FormalText(new Miniature().sources(), Miniature.THEOREMS), Miniature.THEOREMS);
  private final Prose prose =
      new Prose(references::follow, references::page, (kind, name) -> kind + "/" + name);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $a_1 * b_2 * \\{c\\} < d$ | <span class="math">a_1 * b_2 * \\{c\\} &lt; d</span>
          `$x` and `int`           | <code>$x</code> and <code>int</code>
          a <script> & "b"         | a &lt;script&gt; &amp; &quot;b&quot;
          `<script>`               | <code>&lt;script&gt;</code>
          `Adder.add`              | <a href="org.noiseless.core.Adder.html#add"><code>Adder.add</code></a>
          `Code.huffman` `A.java`  | <code>Code.huffman</code> <code>A.java</code>
          `spec/Sums.java`         | <a href="spec.Sums.html"><code>spec/Sums.java</code></a>
          `first-one`              | <a href="first-one.html"><code>first-one</code></a>
          [a *b*](../Second.md)    | <a href="second.html">a <em>b</em></a>
          [c](large.md)            | <a href="chapter-large.html">c</a>
          """)
  void inlineText(String markdown, String html) {
    assertThat(prose.html(markdown)).isEqualTo("<p>" + html + "</p>\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `Adder.subtract` | there is no method Adder.subtract
          `Code.huffmann`  | there is no method Code.huffmann
          `Nowhere.add`    | there is no method Nowhere.add
          `spec/Sum.java`  | there is no spec/Sum.java
          `first-two`      | there is no theorem first-two
          [a](Fourth.md)   | the book has no page Fourth.md
          ![a](a.png)      | the book shows only pictures that it draws
          $a$ and $b       | a formula is never closed
          """)
  void brokenText(String markdown, String message) {
    assertRefuses(() -> prose.html(markdown), message);
  }

  @Test
  void blocks() {
    assertThat(
            prose.html(
                """
                # Title

                $$a
                + b$$

                <!-- picture: a tree -->

                <script>alert(1)</script>

                #### Answer

                ```sh
                echo $1
                ```

                ### Next
                """))
        .isEqualTo(
            """
            <p><span class="math displayed">a + b</span></p>
            picture/a tree<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>
            <details class="answer"><summary>Answer</summary>
            <pre><code class="language-sh">echo $1
            </code></pre>
            </details>
            <h3>Next</h3>
            """);
  }
}
