export * from "@preface/stdlib/data/approximation/index.js";
