package org.noiseless.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.source.Distribution;

class CodeTreeTest {
  @Test
  void aPrefixAndARepeatAreBothShownAndSymbolsStayText() {
    List<Codeword> words = Stream.of("0", "01", "1", "1").map(w -> Codeword.parse(w, 2)).toList();
    assertThat(CodeTree.svg(Code.of(List.of("<script>", "b", "c", "d"), words)))
        .isEqualTo(
            """
            <svg xmlns="http://www.w3.org/2000/svg" role="img" width="208" height="104" \
            viewBox="0 0 208 104" font-family="monospace" font-size="14">
            <title>Coding tree</title>
            <rect width="100%" height="100%" fill="#fff"/>
            <g fill="none" stroke="#667">
            <path d="M72 32V60h56"/>
            <path d="M16 60V32h56"/>
            <path d="M16 60V88h56"/>
            </g>
            <circle cx="128" cy="60" r="4" fill="#1b5e9e" stroke="#667"/>
            <text x="138" y="65" fill="#111">b = 01</text>
            <text x="80" y="55" fill="#a33">1</text>
            <circle cx="72" cy="32" r="4" fill="#1b5e9e" stroke="#667"/>
            <text x="82" y="37" fill="#111">&lt;script&gt; = 0</text>
            <text x="24" y="27" fill="#a33">0</text>
            <circle cx="72" cy="88" r="4" fill="#1b5e9e" stroke="#667"/>
            <text x="82" y="93" fill="#111">c = 1, d = 1</text>
            <text x="24" y="83" fill="#a33">1</text>
            <circle cx="16" cy="60" r="4" fill="#fff" stroke="#667"/>
            </svg>
            """);
  }

  @Test
  void aTreeTooLargeToSeeIsRefused() {
    String cause = "a picture has room for 4096 nodes and a depth of 256";
    assertThat(CodeTree.svg(Code.of(Map.of("a", "0".repeat(256)), 2))).endsWith("</svg>\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeTree.svg(Code.of(Map.of("a", "0".repeat(257)), 2)))
        .withMessage(cause);
    Distribution<Integer> many = Distribution.uniform(IntStream.range(0, 2049).boxed().toList());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CodeTree.svg(Code.huffman(many)))
        .withMessage(cause);
  }
}
