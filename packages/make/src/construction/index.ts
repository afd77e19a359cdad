export * as Clown from "./builders/clown.js";
export * as Cokleisli from "./builders/cokleisli.js";
export * as Join from "./builders/join.js";
export * as Joker from "./builders/joker.js";
export * as Kleisli from "./builders/kleisli.js";
