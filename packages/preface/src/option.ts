export * from "@preface/stdlib/data/option/index.js";
