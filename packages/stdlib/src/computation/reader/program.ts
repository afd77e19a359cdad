import { definition } from "@preface/make/capability/monad-reader.js";
import { alone } from "@preface/make/program/alone.js";
import { family } from "@preface/make/program/family.js";
import { type Instances, programSteps } from "@preface/make/program/instances.js";
import { environmentIn } from "@preface/make/program/reader.js";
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
    extensions: [[definition, asking]],
  },
);
