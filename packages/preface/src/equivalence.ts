export * from "@preface/stdlib/function/equivalence/index.js";
