export * from "@preface/stdlib/data/validate/index.js";
