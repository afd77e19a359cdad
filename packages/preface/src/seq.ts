export * from "@preface/stdlib/data/seq/index.js";
