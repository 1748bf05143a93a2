export { default } from "../data/generated/hyphenation.ts";
