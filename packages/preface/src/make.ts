export * from "@preface/make";
