export * from "@preface/stdlib/data/data/index.js";
