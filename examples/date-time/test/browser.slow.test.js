import { statSync } from "node:fs";
import { expect } from "vitest";
import { browserTest, openPage } from "../../../test/support/browser.js";
import { bundle } from "../../../test/support/bundle.js";
import { scratchFolder } from "../../../test/support/files.js";
import { serve } from "../../../test/support/server.js";
import { exportData, withPlainSpaces } from "./support.js";

browserTest("a page formats a Ukrainian date after fetching under 10 KB of payloads", async () => {
  const path = scratchFolder({
    "index.html":
      '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="app.js"></script>',
    "app.js": await bundle(`
      import { HttpDataProvider } from "segmentry/provider";
      import { DateFormatter } from "../examples/date-time/src/index.ts";
      window.result = DateFormatter.load({ locale: "uk-UA", dateStyle: "full", provider: new HttpDataProvider("data") })
        .then((formatter) => formatter.format({ year: 2023, month: 11, day: 20 }));`),
  });
  await exportData({ locales: ["uk", "pl", "ja", "th"], format: "fs", out: path("data") });
  const { url, requests } = await serve(path(), {
    headers: { "content-security-policy": "script-src 'self'" },
  });
  const { page, problems } = await openPage();
  await page.goto(`${url}index.html`);

  expect(withPlainSpaces(await page.evaluate(() => window.result))).toBe("понеділок, 20 листопада 2023 р.");
  expect(problems).toEqual([]);
  const payloads = requests.filter((file) => file.endsWith(".bin"));
  expect(payloads).toHaveLength(5);
  expect(payloads.reduce((bytes, file) => bytes + statSync(path(file)).size, 0)).toBeLessThan(10_000);
});
