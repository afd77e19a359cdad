export * from "@preface/stdlib/function/match/index.js";
