import { type HKT, Make } from "preface";

type Stage<In, Out> = { names: string[]; run: (input: In) => Out };
interface StageF extends HKT {
  readonly type: Stage<this["R"], this["A"]>;
}

export const parse = { names: ["parse"], run: (s: string) => Number(s) };
export const round = { names: ["round"], run: Math.round };

export const Stage = Make.Category.viaIdAndCompose<StageF>({
  id: () => ({ names: [], run: (a) => a }),
  compose: (p, q) => ({
    names: [...q.names, ...p.names],
    run: (input) => p.run(q.run(input)),
  }),
});
