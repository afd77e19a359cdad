import { monadReader } from "@preface/make/internal/derivations";
import { alone, environmentIn, family, type Instances, programSteps } from "@preface/make/internal/program";
import type { MonadReader } from "@preface/specs";
import type { ReaderF } from "./core.js";

export const programs = /* @__PURE__ */ family("Reader");
export const level = /* @__PURE__ */ alone(programs);
export const asking = /* @__PURE__ */ environmentIn(level, programs);

/** Every member of Reader, for the flat exports to choose from. */
export const steps: MonadReader.Offered<ReaderF> & Instances<ReaderF> = /* @__PURE__ */ programSteps(
  programs,
  {
    name: "Reader",
    singleShot: true,
    extensions: [[monadReader, asking]],
  },
);
