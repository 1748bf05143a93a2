export * from "segmentry/drop-in/cli-truncate";
export { default } from "segmentry/drop-in/cli-truncate";
