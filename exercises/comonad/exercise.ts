/**
 * # Extend over a line of cells
 *
 * A line has one cell in `focus`, at an index. `f` reads a line, and gives
 * one value for the cell in focus. Write `extend`, which gives what `f`
 * would say at every cell. The focus stays where it was.
 */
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
    cells: [f(line)],
    focus: line.focus,
  }),
});
