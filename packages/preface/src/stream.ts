export * from "@preface/stdlib/comonad/stream/index.js";
