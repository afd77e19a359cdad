export { type Module, over, type Writer, type WriterF } from "./writer.js";
