export * from "@preface/stdlib/function/fun/index.js";
