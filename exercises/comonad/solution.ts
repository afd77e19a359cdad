import { type HKT, Make } from "preface";

type Line<A> = { cells: readonly A[]; focus: number };
interface LineF extends HKT {
  readonly type: Line<this["A"]>;
}

export const withLeft = ({ cells, focus }: Line<number>) =>
  cells[focus] + (cells[focus - 1] ?? 0);

export const Line = Make.Comonad.viaExtend<LineF>({
  extract: (line) => line.cells[line.focus],
  extend: (line, f) => ({
    cells: line.cells.map((_, focus) => f({ ...line, focus })),
    focus: line.focus,
  }),
});
