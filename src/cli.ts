import { main } from "@segmentry/cli/main";

main(
  {
    segmenters: () => import("./index.ts"),
    hyphenation: async () => (await import("../data/generated/hyphenation.ts")).default,
  },
  () => import("./text-metrics.ts"),
);
