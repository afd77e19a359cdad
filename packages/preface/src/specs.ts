export type * from "@preface/specs";
