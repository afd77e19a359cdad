export * from "@preface/stdlib/algebra/monoids/index.js";
