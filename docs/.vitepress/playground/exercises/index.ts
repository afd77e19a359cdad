import type { Exercise } from "../exercise.js";
import { combine, monoid } from "./algebra.js";
import { applicative } from "./applicative.js";
import { readerBind, stateBind, writerBind } from "./computations.js";
import { comonad, contramap } from "./duals.js";
import { fixTheMonad, listBind, optionBind, parserBind } from "./monads.js";
import { foldable, functor, traverse } from "./trees.js";

/** In the order of the course. */
export const exercises: readonly Exercise[] = [
  combine,
  monoid,
  functor,
  applicative,
  optionBind,
  listBind,
  parserBind,
  fixTheMonad,
  foldable,
  traverse,
  readerBind,
  writerBind,
  stateBind,
  contramap,
  comonad,
];
