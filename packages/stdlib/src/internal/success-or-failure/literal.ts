export type { Literal } from "@preface/specs/literal.js";
