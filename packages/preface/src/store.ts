export * from "@preface/stdlib/comonad/store/index.js";
