export * from "@preface/stdlib/computation/reader/index.js";
