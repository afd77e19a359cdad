export * from "@preface/stdlib/comonad/env/index.js";
