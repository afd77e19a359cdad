export * from "@preface/stdlib/data/validation/index.js";
