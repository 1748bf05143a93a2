import { symbolOf } from "@segmentry/segmenter/models/alphabet";
import { DatagenError } from "../error.ts";
import type { ClassifierWeights } from "../models/classifier.ts";
import { buildHybrid, type HybridWeights, modelFileOf } from "../models/hybrid.ts";
import { Grams } from "./grams.ts";
import { KnownWords } from "./known-words.ts";
import { Lattice } from "./lattice.ts";
import { Learner, type Parts } from "./learner.ts";
import { type Material, materialOf } from "./material.ts";
import { estimateBytes, pruneTo } from "./prune.ts";
import { inLogits, quantised } from "./quantise.ts";
import type { Recipe } from "./recipe.ts";
import { defaultSettings, type Settings } from "./settings.ts";
import { SPELLINGS } from "./spelling.ts";

/** Each round of pruning keeps at least this share, because features that cover for each other all look idle. */
const KEPT_PER_ROUND = 0.6;
/** But the first goes straight down to this many times the size limit. */
const FIRST_ROUND_SIZE = 6;

interface Job extends Material {
  recipe: Recipe;
  settings: Settings;
}

/** In logits. */
function classifierOf({ grams, knownWords }: Parts, types: Uint8Array): ClassifierWeights | undefined {
  if (!grams) return undefined;
  const { rows, typeRows } = grams.weights();
  const words = knownWords?.weights(rows) ?? { words: new Map(), wordWeights: [] };
  return { bias: 0, types, rows, typeRows, ...words };
}

/** The payload of the parts as they stand. */
function payloadOf(
  { recipe, settings, alphabet, types }: Job,
  parts: Parts,
  classifier = classifierOf(parts, types),
) {
  const { ownWord } = SPELLINGS[recipe.script];
  const weights: HybridWeights = {
    alphabet,
    scale: 1,
    ownWord: ownWord ? symbolOf(alphabet, ownWord.charCodeAt(0)) : 0,
    bounds: recipe.bounds,
    lexicon: parts.lattice?.costs(),
    classifier,
  };
  return buildHybrid(quantised(weights, settings.scale));
}

/** Trains `parts`, and prunes them until they fit `maxSize`, with a `finished` classifier if there is one. */
function trainParts(
  job: Job,
  parts: Parts,
  epochs: number,
  maxSize: number,
  finished?: ClassifierWeights,
): Uint8Array {
  const { script, onStep } = job.recipe;
  const learner = new Learner(job.corpus, parts);
  for (let epoch = 1; epoch <= epochs; epoch++) {
    onStep?.(`pass ${epoch} of ${epochs}`);
    learner.learn();
  }
  for (let lastEstimate = Infinity; ; ) {
    learner.appraise();
    const estimate = estimateBytes(learner.prunables);
    let target = FIRST_ROUND_SIZE * maxSize;
    // Building a model of millions of n-grams only to find it too large would take longer than training it.
    if (estimate <= target) {
      const payload = payloadOf(job, parts, finished);
      const size = modelFileOf(payload, script).length;
      if (size <= maxSize) return payload;
      if (estimate >= lastEstimate) throw tooSmall(size);
      onStep?.(`pruning from ${Math.round(size / 1000)} KB`);
      target = estimate * Math.max(KEPT_PER_ROUND, (0.99 * maxSize) / size);
    } else onStep?.("pruning");
    lastEstimate = estimate;
    pruneTo(learner.prunables, target);
    if (epochs > 0) learner.learn();
  }
}

function tooSmall(size: number): DatagenError {
  return new DatagenError(`The size limit is too low: even an empty model takes about ${size} bytes`);
}

/** Trains a model, and returns its `SegmenterHybridV1` payload. The same recipe gives the same bytes. */
export function fit(recipe: Recipe): Uint8Array {
  const { script, maxSize } = recipe;
  const { hasLexicon } = SPELLINGS[script];
  const settings = { ...defaultSettings(recipe.lines, hasLexicon), ...recipe.settings };
  recipe.onStep?.("counting");
  const job = { recipe, settings, ...materialOf(recipe, settings.minCharacterCount) };
  const { alphabet, types, corpus, listed, affixes } = job;
  const emptySize = modelFileOf(payloadOf(job, {}), script).length;
  if (emptySize > maxSize) throw tooSmall(emptySize);

  const { epochs, separateClassifierSize } = settings;
  const base = recipe.base && inLogits(recipe.base);
  const createGrams = () => new Grams(corpus, types, settings, base);
  if (!hasLexicon) {
    const knownWords = new KnownWords(corpus, alphabet.traits, listed, settings, base?.classifier);
    return trainParts(job, { grams: createGrams(), knownWords }, epochs, maxSize);
  }
  const lattice = new Lattice(corpus, listed, affixes, settings, base?.lexicon);
  if (separateClassifierSize === undefined)
    return trainParts(job, { grams: createGrams(), lattice }, epochs, maxSize);
  const alone: Parts = separateClassifierSize > 0 ? { grams: createGrams() } : {};
  if (alone.grams) trainParts(job, alone, epochs, separateClassifierSize);
  return trainParts(job, { lattice }, 0, maxSize, classifierOf(alone, types));
}
