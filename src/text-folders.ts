import { BakedDataProvider } from "@segmentry/provider";
import { byLocale } from "@segmentry/text/by-locale";
import { Folder } from "@segmentry/text/folder";
import { TextCaseV1, TextFoldingV1 } from "@segmentry/text/folding-data";
import { TextCaseV1 as bakedCases } from "../data/generated/TextCaseV1.ts";
import { TextFoldingV1 as bakedFolding } from "../data/generated/TextFoldingV1.ts";

/** The built-in `Folder` for a locale, made once. */
export const folders = /* @__PURE__ */ byLocale((locale) => {
  const provider = new BakedDataProvider(bakedFolding, bakedCases);
  return new Folder(provider.load(TextFoldingV1).payload, provider.load(TextCaseV1, { locale }).payload);
});
