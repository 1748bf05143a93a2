export * from "segmentry/drop-in/slice-ansi";
export { default } from "segmentry/drop-in/slice-ansi";
