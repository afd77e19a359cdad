export * as Clown from "../builders/construction/clown.js";
export * as Cokleisli from "../builders/construction/cokleisli.js";
export * as Join from "../builders/construction/join.js";
export * as Joker from "../builders/construction/joker.js";
export * as Kleisli from "../builders/construction/kleisli.js";
