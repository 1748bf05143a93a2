import { expect } from "vitest";
import { SearchIndex, TOKENIZERS } from "../../bench/search-index.ts";
import { outsideTest, readOutside } from "../support/outside.js";

outsideTest.each(["ja", "zh-Hans", "zh-Hant", "th"])("phrases in %s find their documents", (locale) => {
  const { documents, phrases } = JSON.parse(readOutside(`search/${locale}.json`));
  expect(new SearchIndex(documents, TOKENIZERS.SearchTokenizer(locale)).missedShare(phrases)).toBeLessThan(
    0.3,
  );
});
