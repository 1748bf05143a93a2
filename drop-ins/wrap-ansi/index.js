export * from "segmentry/drop-in/wrap-ansi";
export { default } from "segmentry/drop-in/wrap-ansi";
