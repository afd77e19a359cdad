export * from "@preface/stdlib/computation/continuation/index.js";
