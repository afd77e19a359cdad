export * from "@preface/stdlib/data/either/index.js";
