export * from "@preface/stdlib/data/void/index.js";
