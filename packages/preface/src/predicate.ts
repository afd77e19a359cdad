export * from "@preface/stdlib/function/predicate/index.js";
