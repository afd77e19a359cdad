export * from "@preface/stdlib/data/non-empty-list/index.js";
