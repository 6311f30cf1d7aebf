package org.noiseless.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.format.PlainText;

/** Writes JSON that cannot steer a terminal: every invisible character is a JSON escape. */
public final class JsonOutput extends CharacterEscapes {
  private static final long serialVersionUID = 1;
  private static final int DELETE = 0x7f;

  private JsonOutput() {}

  public static JsonGenerator to(OutputStream out) throws IOException {
    return new JsonFactory().createGenerator(out).setCharacterEscapes(new JsonOutput());
  }

  @Override
  public int[] getEscapeCodesForAscii() {
    int[] codes = standardAsciiEscapesForJSON();
    codes[DELETE] = ESCAPE_STANDARD;
    return codes;
  }

  @Override
  public @Nullable SerializableString getEscapeSequence(int unit) {
    String shown = PlainText.escape(Character.toString(unit));
    return shown.length() == 1 ? null : new SerializedString(shown);
  }
}
