import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const FOLDERS = ["test/**", "examples", "examples/date-time/test"];

/** Installs, browsers, long training and fuzzing. */
const SLOW = "**/*.slow.test.js";

const project = (name, files, { exclude, isolate }) => ({
  extends: true,
  test: {
    name,
    isolate,
    include: FOLDERS.map((folder) => `${folder}/${files}`),
    exclude: ["**/node_modules/**", ...exclude],
    globalSetup: "test/support/global-setup.js",
  },
});

export default defineConfig({
  // "segmentry" is the built package, as users get it; "@segmentry/…" reaches into the sources.
  resolve: {
    alias: [
      { find: /^@segmentry\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@segmentry\/(\w+)\/(.+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    // Vitest leaves a core free by default, which doubles the time on a machine with two.
    maxWorkers: "100%",
    projects: [
      // Files share a process, so the package is loaded and optimized once.
      project("quick", "*.test.js", { exclude: [SLOW], isolate: false }),
      project("slow", "*.slow.test.js", { exclude: [], isolate: true }),
    ],
    reporters: ["minimal"],
    setupFiles: ["test/support/seed.js", "test/support/equal-bytes.js"],
    server: { deps: { external: [/\/dist\//] } },
    // Only to end a hang: no test measures time.
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
