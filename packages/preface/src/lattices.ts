export * from "@preface/stdlib/algebra/lattices/index.js";
