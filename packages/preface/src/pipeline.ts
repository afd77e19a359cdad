export * from "@preface/stdlib/function/pipeline/index.js";
