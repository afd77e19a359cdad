export * from "@preface/stdlib/data/result/index.js";
