export * from "@preface/stdlib/data/identity/index.js";
