export * from "@preface/stdlib/async/async/index.js";
