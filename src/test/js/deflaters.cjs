// For LibrariesTest: reads "NAME HEX" lines and prints each zlib stream in hex.
const modules = require("node:path").resolve(process.argv[2]);
const load = (name) => require(require.resolve(name, { paths: [modules] }));
const pako = load("pako");
const fflate = load("fflate");

const deflaters = {
  pako: (data) => pako.deflate(data),
  "pako-huffman": (data) => pako.deflate(data, { strategy: pako.Z_HUFFMAN_ONLY }),
  fflate: (data) => fflate.zlibSync(data),
};

require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [name, hex] = line.split(" ");
  const data = Uint8Array.from(Buffer.from(hex, "hex"));
  console.log(Buffer.from(deflaters[name](data)).toString("hex"));
});
