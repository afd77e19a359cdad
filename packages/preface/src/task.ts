export * from "@preface/stdlib/async/task/index.js";
