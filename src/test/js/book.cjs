// Opens every page of the book from disk in headless Chromium.
// Usage: node book.cjs NODE_MODULES SITE. CHROMIUM names the browser if it is not on the PATH.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { fileURLToPath, pathToFileURL } = require("node:url");

const [modules, site] = process.argv.slice(2).map((name) => path.resolve(name));
const { chromium } = require(path.join(modules, "playwright-core"));
const WIDE = { width: 1400, height: 900 };
const PHONE = { width: 360, height: 740 };
const complaints = [];
let browser;
let page;

function findChromium() {
  const places = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser"].map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? places.find((place) => fs.existsSync(place));
  assert.ok(found, "Chromium is not on the PATH; set CHROMIUM");
  return found;
}

const address = (name) => pathToFileURL(path.join(site, name)).href;

before(async () => {
  browser = await chromium.launch({
    executablePath: findChromium(),
    chromiumSandbox: process.getuid?.() !== 0,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
  page = await browser.newPage({ viewport: PHONE, offline: true });
  page.setDefaultTimeout(120_000);
  const complain = (text) => complaints.push(`${path.basename(page.url())}: ${text}`);
  page.on("console", (message) => complain(message.text()));
  page.on("pageerror", (error) => complain(error.message));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith("file:") || !fs.existsSync(fileURLToPath(url))) {
      complain(`asks for ${url}`);
    }
  });
});

after(() => browser?.close());

async function inspect() {
  await document.fonts.ready;
  const all = (selector) => [...document.querySelectorAll(selector)];
  all("details").forEach((details) => (details.open = true));
  const words = document.body.cloneNode(true);
  words.querySelectorAll(".math, code, pre").forEach((element) => element.remove());
  return {
    ids: all("[id]").map((element) => element.id),
    links: all("a").map((link) => new URL(link.getAttribute("href"), location).href),
    formulas: all(".math .katex").length,
    untypeset: [
      ...all(".math:not(:has(.katex))").map((formula) => formula.textContent),
      ...(words.textContent.match(/\$|\\[a-z]+/g) ?? []),
    ],
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
  };
}

test("no page has a console message, a dead link or an untypeset formula, and each fits a phone", async () => {
  const pages = new Map();
  for (const name of fs.readdirSync(site).filter((file) => file.endsWith(".html"))) {
    await page.goto(address(name));
    pages.set(address(name), { name, ...(await page.evaluate(inspect)) });
  }
  for (const { name, ids, links, untypeset, overflow } of pages.values()) {
    for (const link of new Set(links)) {
      const [file, id] = link.split("#");
      if (!pages.has(file) || (id && !pages.get(file).ids.includes(id))) {
        complaints.push(`${name}: dead link ${link}`);
      }
    }
    untypeset.forEach((formula) => complaints.push(`${name}: untypeset ${formula}`));
    if (new Set(ids).size < ids.length) complaints.push(`${name}: an id is repeated`);
    if (overflow > 0) complaints.push(`${name}: ${overflow} pixels too wide`);
  }
  assert.deepEqual(complaints, []);
  assert.ok(pages.get(address("mcmillan.html")).formulas > 10);
});

test("a Huffman tree grows and shrinks, by button and by keyboard", async () => {
  await page.goto(address("huffman-optimal.html"));
  const steps = page.locator("#huffman-steps");
  const expectFrame = async (caption, nodes) => {
    assert.match(await steps.locator("figcaption:visible").textContent(), caption);
    assert.equal(await steps.locator("circle:visible").count(), nodes);
  };
  await expectFrame(/^Each symbol starts/, 6);
  const merges = [/5 \+ 8 = 13/, /12 \+ 13 = 25/, /19 \+ 24 = 43/, /25 \+ 32 = 57/, /43 \+ 57 = 100/];
  for (const [i, merge] of merges.entries()) {
    await steps.getByRole("button", { name: "Forward" }).click();
    await expectFrame(merge, 7 + i);
  }
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowRight");
  await expectFrame(/The cost is 238/, 11);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await expectFrame(merges[3], 10);
});

test("a lemma that the words name opens beside them", async () => {
  await page.setViewportSize(WIDE);
  await page.goto(address("mcmillan.html"));
  const lemma = page.locator(
    '[data-method="proofs.symbol.lemmas.LengthTallies.differentWordsBoundKraft"] pre',
  );
  assert.equal(await lemma.isVisible(), false);
  await page.getByRole("link", { name: "LengthTallies.differentWordsBoundKraft" }).press("Enter");
  const box = await lemma.boundingBox();
  assert.ok(box.x > WIDE.width / 2 && box.y > 0 && box.y < WIDE.height, JSON.stringify(box));
});
