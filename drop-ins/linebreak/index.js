export * from "segmentry/drop-in/linebreak";
export { default } from "segmentry/drop-in/linebreak";
