import { basename, dirname, posix, resolve } from "node:path";
import type { Rolldown } from "tsdown";

const PAYLOADS = resolve("data/generated/payloads");
const STAND_IN = "\0lazy-payloads:";

/** The stand-ins `require` a relative path, so they must all land in this folder. */
export const NODE_CHUNKS = "node/chunks";

/**
 * For the CommonJS build. Parsing every model would add 90 ms to each start, so each module of data/generated/payloads
 * becomes a file of its own, and its importers get a stand-in that requires it at the first call.
 */
export function lazyPayloads(): Rolldown.Plugin {
  return {
    name: "lazy-payloads",
    resolveId(source, importer) {
      if (!importer) return null;
      if (importer.startsWith(STAND_IN)) return { id: source, external: true };
      const id = resolve(dirname(importer), source);
      return dirname(id) === PAYLOADS && !importer.endsWith(".d.ts") ? STAND_IN + basename(id) : null;
    },
    load(id) {
      if (!id.startsWith(STAND_IN)) return null;
      const file = id.slice(STAND_IN.length);
      const path = `../payloads/${basename(file, ".ts")}.cjs`;
      const fileName = posix.join(NODE_CHUNKS, path);
      this.emitFile({ type: "chunk", id: resolve(PAYLOADS, file), fileName });
      return `export const readPayloads = () => require(${JSON.stringify(path)}).readPayloads();`;
    },
    renderChunk(_, { fileName, moduleIds }) {
      if (moduleIds.some((id) => id.startsWith(STAND_IN)) && posix.dirname(fileName) !== NODE_CHUNKS)
        this.error(`${fileName} reads payloads, but lies outside ${NODE_CHUNKS}`);
    },
  };
}
