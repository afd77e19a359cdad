export * from "@preface/stdlib/data/pair/index.js";
