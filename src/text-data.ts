export { folders } from "./text-folders.ts";
