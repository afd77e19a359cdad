export * from "@preface/stdlib/comonad/traced/index.js";
