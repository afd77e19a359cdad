export * from "@preface/stdlib/computation/state/index.js";
