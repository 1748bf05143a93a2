import { gunzipSync, gzipSync } from "node:zlib";
import { writeSections } from "@segmentry/provider";
import { MAX_PAYLOAD_SIZE } from "@segmentry/provider/export-index";
import type { Alphabet } from "@segmentry/segmenter/models/alphabet";
import type { Bounds } from "@segmentry/segmenter/models/bounds";
import { EDGE } from "@segmentry/segmenter/models/classifier";
import { readHybrid } from "@segmentry/segmenter/models/hybrid";
import { DatagenError } from "../error.ts";
import { packageFile } from "../sources/package-files.ts";
import { readBytes } from "../sources/text-file.ts";
import { alphabetSections } from "./alphabet.ts";
import { boundsValues } from "./bounds.ts";
import { type ClassifierWeights, classifierSections, weightsOf } from "./classifier.ts";
import { type LexiconSettings, lexiconSections } from "./dictionary.ts";
import type { Script } from "./scripts.ts";
import { spellingsOf } from "./trie.ts";

/** The cost of each word, by spelling, and of what is no word. */
export interface LexiconCosts extends LexiconSettings {
  costs: Map<string, number>;
  clusterCost: number;
  /** `PREFIX`, `SUFFIX` or both, by spelling. */
  affixes: Map<string, number>;
}

/** What a hybrid model knows, in the form that training reads and writes. */
export interface HybridWeights {
  alphabet: Alphabet;
  scale: number;
  /** The symbol of `Model.ownWord`, or 0. */
  ownWord: number;
  /** Its `growth` and `doubtVote` are in logits, whatever the scale. Without it, unknown words have no bounds. */
  bounds?: Bounds | undefined;
  lexicon?: LexiconCosts | undefined;
  classifier?: ClassifierWeights | undefined;
}

const AFFIX_MARK = String.fromCharCode(EDGE);

function entriesOf({ costs, affixes }: LexiconCosts): Map<string, number> {
  const entries = new Map(costs);
  for (const [spelling, flags] of affixes) entries.set(AFFIX_MARK + spelling, flags);
  return entries;
}

function scaled(bounds: Bounds, factor: number): Bounds {
  return { ...bounds, growth: bounds.growth * factor, doubtVote: bounds.doubtVote * factor };
}

/** Lays a model out as the segmenter's `models/hybrid.ts` describes. */
export function buildHybrid(weights: HybridWeights): Uint8Array {
  const { alphabet, scale, ownWord, bounds, lexicon, classifier } = weights;
  const boundsInUnits = bounds ? boundsValues(scaled(bounds, scale)) : [];
  return writeSections([
    ...alphabetSections(alphabet),
    Int32Array.of(
      lexicon ? 1 : 0,
      classifier ? 1 : 0,
      scale,
      lexicon?.clusterCost ?? 0,
      ownWord,
      ...boundsInUnits,
    ),
    ...(lexicon ? lexiconSections(entriesOf(lexicon), alphabet.traits.length, lexicon) : []),
    ...(classifier ? classifierSections(classifier) : []),
  ]);
}

/** The reverse of `buildHybrid`. */
export function hybridWeightsOf(payload: Uint8Array): HybridWeights {
  const { alphabet, scale, ownWord, bounds, lexicon, classifier } = readHybrid(payload);
  const weights: HybridWeights = {
    alphabet,
    scale,
    ownWord,
    bounds: bounds.maxLength ? scaled(bounds, 1 / scale) : undefined,
    classifier: classifier && weightsOf(classifier),
  };
  if (!lexicon) return weights;
  const { trie, ...settings } = lexicon;
  const costs = new Map<string, number>();
  const affixes = new Map<string, number>();
  spellingsOf(trie).forEach((spelling, node) => {
    if (!(trie.labels[node] & 1)) return;
    if (spelling.startsWith(AFFIX_MARK)) affixes.set(spelling.slice(1), trie.values[node]);
    else costs.set(spelling, trie.values[node] ?? settings.wordCost);
  });
  return { ...weights, lexicon: { ...settings, costs, affixes } };
}

// A model file is a line that names the marker and the script, then the payload; gzipped, which adds a checksum.
const HEADER = /^SegmenterHybridV1 (\w+)\n/;

export function modelFileOf(payload: Uint8Array, script: Script): Uint8Array {
  return gzipSync(Buffer.concat([Buffer.from(`SegmenterHybridV1 ${script}\n`), payload]), { level: 9 });
}

/** Undefined if `bytes` are not those of a sound model file. */
export function parseModelFile(bytes: Uint8Array): { script: string; payload: Uint8Array } | undefined {
  try {
    const contents = gunzipSync(bytes, { maxOutputLength: MAX_PAYLOAD_SIZE });
    const header = HEADER.exec(contents.toString("latin1", 0, 64));
    if (!header) return undefined;
    const payload = new Uint8Array(contents.subarray(header[0].length));
    readHybrid(payload);
    return { script: header[1], payload };
  } catch {
    return undefined;
  }
}

/** The `SegmenterHybridV1` payload of a model file for `script`. */
export function readHybridModel(file: string, script: Script): Uint8Array {
  const model = parseModelFile(readBytes(file));
  if (!model) throw new DatagenError(`${file} is not a model from segmentry train, or it is damaged`);
  if (model.script !== script)
    throw new DatagenError(`${file} is a model for ${model.script}, not for ${script}`);
  return model.payload;
}

export function builtInModelFile(script: Script): string {
  return packageFile("data", "sources", "hybrid", `${script}.model`);
}
