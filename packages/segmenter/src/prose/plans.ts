import type { DataMarker } from "@segmentry/provider";
import type { StagePlan } from "../loading/stage-plans.ts";
import { decodeLexicon, type Lexicon } from "./lexicon.ts";
import { ProseStage } from "./stage.ts";

export const SegmenterProseV1: DataMarker<Lexicon> = {
  name: "SegmenterProseV1",
  key: "locale",
  decode: decodeLexicon,
};

export function planProse(): StagePlan<Lexicon> {
  return {
    requests: (_, locale) => [{ markers: [SegmenterProseV1], locale }],
    create: (table, [{ response }]) => response && new ProseStage(table, response.payload),
  };
}
