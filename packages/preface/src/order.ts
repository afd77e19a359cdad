export * from "@preface/stdlib/function/order/index.js";
