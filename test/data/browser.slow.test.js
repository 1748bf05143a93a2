import { datagen } from "segmentry/datagen";
import { expect } from "vitest";
import { browserTest, openPage } from "../support/browser.js";
import { bundle } from "../support/bundle.js";
import { scratchFolder, sharedExport } from "../support/files.js";
import { serve } from "../support/server.js";

async function runInBrowser(script, policy) {
  const path = scratchFolder({
    "index.html":
      '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="app.js"></script>',
    "app.js": await bundle(`
      import { SentenceSegmenter, WordSegmenter } from "segmentry/core";
      import { BlobDataProvider, HttpDataProvider } from "segmentry/provider";
      window.result = (async () => { ${script} })();`),
  });
  const input = sharedExport("all.blob");
  await datagen({ input, markers: "SegmenterSentenceV1", locales: "el", out: path("el.blob") });
  await datagen({ input, format: "fs", out: path("data") });
  const { url, requests } = await serve(path(), { headers: { "content-security-policy": policy } });
  const { page, problems } = await openPage();
  await page.goto(`${url}index.html`);
  const result = await page.evaluate(() => window.result);
  // Violations are reported in a later task.
  await page.waitForTimeout(200);
  return { result, problems, requests };
}

browserTest("a page loads a blob and a directory under script-src 'self', with no violation", async () => {
  const { result, problems, requests } = await runInBrowser(
    `const sentences = new SentenceSegmenter({ locale: "el-GR", provider: await BlobDataProvider.fetch("el.blob") });
    const words = await WordSegmenter.load({ provider: new HttpDataProvider("data"), lazy: true });
    await words.prepare("Hello ทุกสอง");
    return [sentences.split("Πού; Εδώ."), words.words("Hello ทุกสอง")];`,
    "script-src 'self'",
  );
  expect(result).toEqual([
    ["Πού; ", "Εδώ."],
    ["Hello", "ทุก", "สอง"],
  ]);
  expect(problems).toEqual([]);
  expect(requests.filter((path) => /Dictionary|Lstm|Hybrid/.test(path))).toHaveLength(1);
});

browserTest.each([
  ["script-src 'self' 'wasm-unsafe-eval'", true, []],
  ["script-src 'self'", false, []],
  ["script-src 'self'", true, ["script-src wasm-eval"]],
])("the LSTM runs under %s with wasm: %s", async (policy, wasm, expected) => {
  const { result, problems } = await runInBrowser(
    `const provider = new HttpDataProvider("data");
    return (await WordSegmenter.load({ provider, model: "lstm", wasm: ${wasm} })).words("ทุกสอง ພາສາລາວ");`,
    policy,
  );
  expect(result).toEqual(["ทุก", "สอง", "ພາສາ", "ລາວ"]);
  expect(problems).toEqual(expected);
});
