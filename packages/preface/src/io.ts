export * from "@preface/stdlib/async/io/index.js";
