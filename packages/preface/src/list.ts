export * from "@preface/stdlib/data/list/index.js";
