import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { SentenceSegmenter } from "segmentry/sentence";
import { beforeAll, expect, test } from "vitest";
import { buildSite } from "../../playground/build.ts";
import { browserTest, openPage } from "../support/browser.js";
import { contentsOf, scratchFolder } from "../support/files.js";
import { runModule } from "../support/processes.js";
import { serve } from "../support/server.js";

const PHONE = { viewport: { width: 360, height: 640 } };
const DESKTOP = { viewport: { width: 1280, height: 720 } };

const site = scratchFolder();
beforeAll(() => buildSite(site("any", "path")));

async function openPlayground(options, server) {
  const { url, requests } = await serve(site(), server);
  const { page, problems } = await openPage(options);
  await page.goto(`${url}any/path/index.html`);
  await page.locator("#segments li").first().waitFor();
  const texts = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 });
  return {
    page,
    problems,
    requests,
    texts,
    choose: (kind) => page.getByLabel(kind, { exact: true }).check(),
  };
}

/** What a snippet prints. */
const logsOf = (code) =>
  runModule(
    `const logs = []; console.log = (value) => logs.push(value);\n${code}\nconsole.info(JSON.stringify(logs));`,
  );

browserTest.each([PHONE, DESKTOP])(
  "opens with Thai, Japanese and emoji in view at $viewport.width px",
  async (size) => {
    const { page, problems, texts } = await openPlayground(size);
    await texts("#segments bdi").toEqual(expect.arrayContaining(["ตลาด", "新しい", "👩🏽‍🚀"]));
    const { y, height } = await page.locator("#segments").boundingBox();
    expect(y + height).toBeLessThan(size.viewport.height);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.viewport.width);
    expect(problems).toEqual([]);
  },
);

browserTest("shows a segment's label only on hover or focus, inside the page", async () => {
  const { page, texts, choose } = await openPlayground(PHONE);
  await page.fill("#text", `${"m".repeat(15)} 42`);
  await texts("#segments bdi").toHaveLength(3);
  await texts("#segments small:visible").toEqual([]);
  await page.locator("#segments li").last().hover();
  await texts("#segments small:visible").toEqual(["number, index 16"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await page.fill("#text", "a\nb");
  await choose("Lines");
  await texts("#segments bdi").toEqual(["a↵", "b"]);
  await page.keyboard.press("Tab");
  await texts("#segments small:visible").toEqual(["mandatory, index 0"]);
  await page.keyboard.press("ArrowRight");
  await texts("#segments small:visible").toEqual(["mandatory, index 2"]);
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("locale");
});

browserTest("marks where Intl.Segmenter differs", async () => {
  const { page, texts, choose } = await openPlayground();
  await choose("Sentences");
  await page.fill("#locale", "en-u-ss-standard");
  await page.fill("#text", "Hi. Mr. Owl");
  await texts("#differences bdi").toEqual(["Mr. Owl", "Mr.␣", "Owl"]);
  await texts("#segments .differs small").toEqual([
    expect.stringMatching(/^index 4\n.*\nIntl.Segmenter: Mr. \|Owl$/),
  ]);
  await page.selectOption("#suppressions", "none");
  await texts("#comparison").toEqual([expect.stringContaining("agrees")]);
  await texts("#segments .differs").toEqual([]);
});

browserTest("applies each option, and copies code that gives the same segments", async () => {
  const { page, problems, texts, choose } = await openPlayground({
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const cases = [
    ["Words", { model: "lstm" }, "ทุกสอง世界の", ["ทุก", "สอง", "世界の"]],
    ["Words", { model: "hybrid", style: "prose" }, 'well-known"\\', ["well-known", '"', "\\"]],
    ["Sentences", { newlines: "space" }, "Dr. Owl\nwent.", ["Dr. Owl\nwent."]],
    ["Lines", { "word-break": "auto-phrase" }, "今日は天気です。", ["今日は", "天気です。"]],
    ["Graphemes", {}, "e\u0301🇳🇴", ["e\u0301", "🇳🇴"]],
  ];
  for (const [kind, options, text, segments] of cases) {
    await choose(kind);
    for (const [id, value] of Object.entries(options)) await page.selectOption(`#${id}`, value);
    await page.fill("#text", text);
    await texts("#segments bdi").toEqual(segments.map((segment) => segment.replace("\n", "↵")));
    await page.click("#copy");
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(logsOf(code)).toEqual([segments, text.split("\n")]);
    expect(code.includes('from "segmentry";')).toBe(options.model === "lstm");
  }
  expect(problems).toEqual([]);
});

browserTest("explains each possible end of a sentence, on focus and on hover", async () => {
  const { page, texts, choose } = await openPlayground(PHONE);
  const text = "Ask Dr. Owl. It rained. Go.";
  const [title, first, second] = new SentenceSegmenter({ locale: "en", style: "prose" }).explain(text);
  await choose("Sentences");
  await page.fill("#locale", "en");
  await page.selectOption("#style", "prose");
  await page.fill("#text", text);
  await texts("#segments li:has(.tick) bdi").toEqual(["Ask Dr. Owl.␣"]);
  await page.focus("#kind :checked");
  await page.keyboard.press("Tab");
  await texts("#segments small:visible").toEqual([
    `index 0\nGoes on after Dr.: ${title.rule}, list entry ${title.entry}\nEnds after Owl.: ${first.rule}\nIntl.Segmenter: Ask Dr. |Owl. `,
  ]);
  await page.focus("#text");
  await page.locator("#segments li").nth(1).hover();
  await texts("#segments small:visible").toEqual([`index 13\nEnds after rained.: ${second.rule}`]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

browserTest("reads markup, which takes the prose style", async () => {
  const { page, problems, texts, choose } = await openPlayground();
  await choose("Sentences");
  await page.fill("#text", "Run `a. B` now.");
  await texts("#segments bdi").toHaveLength(2);
  await page.selectOption("#markup", "markdown");
  await texts("#segments bdi").toHaveLength(1);
  expect(logsOf(await page.textContent("#code"))[0]).toEqual(["Run `a. B` now."]);
  await page.selectOption("#style", "");
  await texts("#segments bdi").toHaveLength(2);
  expect([await page.inputValue("#markup"), await page.textContent("#error"), problems]).toEqual([
    "",
    "",
    [],
  ]);
});

browserTest("wraps to the slider's width", async () => {
  const { page, texts } = await openPlayground(PHONE);
  await page.fill("#text", `one two three\n${"w".repeat(30)}`);
  await page.fill("#width", "100");
  await texts("#wrapped div").toEqual(["one two three", expect.any(String), expect.any(String)]);
  await page.fill("#width", "17");
  await texts("#wrapped div:nth-child(-n+3)").toEqual(["one", "two", "three"]);
  await page.press("#width", "Home");
  await texts("#wrapped div").toEqual([..."onetwothree", ..."w".repeat(30)]);
});

browserTest("fetches a model when the text needs it, and shows how far that is", async () => {
  let isSlow = false;
  let finish;
  const intercept = (path, response, body) => {
    if (!isSlow || !path.includes("SegmenterHybridV1")) return false;
    response
      .writeHead(200, { "content-type": "application/octet-stream" })
      .write(body.subarray(0, body.length >> 1));
    finish = () => response.end(body.subarray(body.length >> 1));
    return true;
  };
  const { page, texts, requests } = await openPlayground({}, { intercept });
  // Those of the sample: Thai, and Chinese and Japanese.
  expect(requests.filter((url) => /Hybrid|Dictionary|Lstm/.test(url))).toHaveLength(2);
  isSlow = true;
  await page.fill("#text", "ខ្ញុំរៀន");
  await texts("#download:visible").toEqual([expect.stringMatching(/^Fetching data: \d+ of \d+ KB$/)]);
  await expect.poll(() => page.$eval("#progress", (bar) => bar.value), { timeout: 20_000 }).toBeCloseTo(0.5);
  finish();
  await texts("#segments bdi").toEqual(["ខ្ញុំ", "រៀន"]);
  await texts("#download:visible").toEqual([]);
  await texts("#fetched tbody tr:last-child").toEqual([expect.stringMatching(/V1 khmer\d+,\d{3}$/)]);
});

browserTest("searches the text, with data that it fetches at the first query", async () => {
  const { page, problems, texts, requests } = await openPlayground(PHONE);
  expect(requests.filter((url) => url.includes("TextSearch"))).toEqual([]);
  await page.fill("#query", "ตลาด あぷり");
  await texts("#matches mark").toEqual(["ตลาด", "アプリ"]);
  await texts("#found").toEqual([expect.stringMatching(/^Found/)]);

  await page.fill("#text", `${"<b> ".repeat(100)}Café in C#`);
  await page.fill("#query", "cafe C++");
  await texts("#terms .lacking").toEqual(["c++"]);
  await texts("#matches").toEqual([` … ${"<b> ".repeat(20)}Café in C#`]);
  expect(logsOf(await page.textContent("#code")).at(-1)).toBe(false);
  await page.selectOption("#accents", "keep");
  await texts("#found").toEqual(["Not found: the text lacks 2 of the query's 2 terms."]);
  await texts("#matches mark").toEqual([]);
  expect(problems).toEqual([]);
});

browserTest("hyphenates with the patterns of one language, and says when there are none", async () => {
  const { page, problems, texts, requests, choose } = await openPlayground(PHONE);
  const patterns = () => requests.filter((url) => url.includes("SegmenterHyphenationV1/"));
  await choose("Lines");
  await page.fill("#text", "Silbentrennung");
  await page.fill("#locale", "de-AT");
  await page.fill("#width", "25");
  expect(patterns()).toEqual([]);
  await page.selectOption("#hyphens", "auto");
  await texts("#segments .hyphen bdi").toEqual(["Sil", "ben", "tren"]);
  await texts("#wrapped div:first-child").toEqual(["Silben-"]);
  expect(patterns()).toHaveLength(1);
  const code = await page.textContent("#code");
  expect(code).toContain('"segmentry/hyphenation/de"');
  expect(logsOf(code)[0]).toEqual(["Sil", "ben", "tren", "nung"]);

  await page.fill("#locale", "ja");
  await texts("#hyphenation").toEqual(['There are no hyphenation patterns for the locale "ja".']);
  expect(logsOf(await page.textContent("#code"))[0]).toEqual(["Silbentrennung"]);
  expect(problems).toEqual([]);
});

browserTest("keeps typed markup as text, and explains a bad locale", async () => {
  const { page, problems, texts, choose } = await openPlayground();
  const markup = "<img src=x onerror=alert(1)>";
  await choose("Sentences");
  await page.fill("#text", markup);
  await texts("#segments bdi").toEqual([markup]);
  await page.fill("#locale", markup);
  await texts("#error").toEqual([expect.stringContaining(`Invalid locale "${markup}"`)]);
  expect([await page.locator("img").count(), problems]).toEqual([0, []]);
});

test("links to a manual, and every link stays in the site", () => {
  const pages = Object.entries(contentsOf(site("any", "path"))).filter(([name]) => name.endsWith(".html"));
  const targets = pages.flatMap(([name, html]) =>
    Array.from(html.matchAll(/<\w[^<>]* (?:href|src)="(?!https?:|data:|mailto:)([^"#]+)/g), ([, link]) =>
      site("any", "path", dirname(name), link),
    ),
  );
  expect(targets).toContain(site("any", "path", "manual", "docs", "segmenters.html"));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
