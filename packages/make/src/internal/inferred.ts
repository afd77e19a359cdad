// The types in the builders' signatures that have no public name. See inferred.ts in the stdlib.
export type { AsWritten } from "../builders/capability/as-written.js";
export type { LastStage, LaterStage, OperationStage } from "../builders/capability/stage-types.js";
export type { WithAsked } from "../builders/capability/with-asked.js";
export type {
  AlgebraStageAfterCore,
  AlgebraStageAfterOperation,
  AlgebraVia,
  StageAfterCore,
  StageAfterOperation,
  Via,
} from "../builders/stage-types.js";
export type { Beyond } from "../covariant/monad.js";
export type { ToMonoid } from "../free/over-functor.js";
export type { TwoForms } from "../mechanism/two-forms.js";
export type { Packed } from "../transformer/stack/types.js";
