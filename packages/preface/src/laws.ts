export * from "@preface/laws";
