import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Scanner;

/** An adapter for {@code noiseless conform}. Replace the methods with calls to your own code. */
public class Adapter {
  public static void main(String[] args) throws IOException {
    ObjectMapper json = new ObjectMapper();
    Scanner lines = new Scanner(System.in);
    while (lines.hasNextLine()) {
      JsonNode request = json.readTree(lines.nextLine());
      ObjectNode reply = json.createObjectNode().set("id", request.get("id"));
      if (request.get("task").asText().equals("elias")) {
        BigInteger n = new BigInteger(request.get("integer").asText());
        if (n.signum() == 0) {
          reply.put("error", "0 has no codeword");
        } else {
          reply.put("codeword", request.get("code").asText().equals("gamma") ? gamma(n) : delta(n));
        }
      } else {
        reply.put("unsupported", true);
      }
      System.out.println(reply);
    }
  }

  static String gamma(BigInteger n) {
    return "0".repeat(n.bitLength() - 1) + n.toString(2);
  }

  static String delta(BigInteger n) {
    return gamma(BigInteger.valueOf(n.bitLength())) + n.toString(2).substring(1);
  }
}
