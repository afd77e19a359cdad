export * from "@preface/stdlib/data/try/index.js";
