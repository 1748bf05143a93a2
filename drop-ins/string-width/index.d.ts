export * from "segmentry/drop-in/string-width";
export { default } from "segmentry/drop-in/string-width";
