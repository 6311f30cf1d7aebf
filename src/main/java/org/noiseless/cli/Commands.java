package org.noiseless.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The commands. Only the one that is named gets built, which keeps a cold start short. */
final class Commands {
  private Commands() {}

  /** A command's name, and how to make it. */
  record Entry(String name, Supplier<Subcommand> factory) {}

  static List<Entry> all() {
    List<Entry> all = new ArrayList<>();
    all.add(new Entry("audit", AuditCommand::new));
    all.add(new Entry("entropy", EntropyCommand::new));
    all.add(new Entry("code", CodeCommand::new));
    all.add(new Entry("encode", EncodeCommand::new));
    all.add(new Entry("decode", DecodeCommand::new));
    all.add(new Entry("dictionary", DictionaryCommand::new));
    all.add(new Entry("theorems", TheoremsCommand::new));
    all.add(new Entry("joint", JointCommand::new));
    all.add(new Entry("markov", MarkovCommand::new));
    all.add(new Entry("typical", TypicalCommand::new));
    all.add(new Entry("channel", ChannelCommand::new));
    all.add(new Entry("integer", IntegerCommand::new));
    all.add(new Entry("recency", RecencyCommand::new));
    all.add(new Entry("isbn", IsbnCommand::new));
    all.add(new Entry("example", ExampleCommand::new));
    all.add(new Entry("compress", CompressCommand::new));
    all.add(new Entry("decompress", DecompressCommand::new));
    all.add(new Entry("conform", ConformCommand::new));
    all.add(new Entry("book", BookCommand::new));
    return all;
  }
}
