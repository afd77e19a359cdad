export * from "@preface/stdlib/computation/writer/index.js";
