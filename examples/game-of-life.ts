import { List, pipe, Store } from "preface";

// A board is a way to ask whether a cell is alive, and one cell that is in focus.

type Cell = readonly [x: number, y: number];
type Board = Store<boolean, Cell>;
const Board = Store.over<Cell>();

const neighbours = ([x, y]: Cell): List<Cell> =>
  pipe(
    List.lift2([-1, 0, 1], [-1, 0, 1], (dx, dy): Cell => [x + dx, y + dy]),
    List.reject((cell) => List.equals(cell, [x, y])),
  );

// The rule speaks only of the cell in focus. It has no loop and no index.

function livesOn(here: Board): boolean {
  const around = Board.experiment(List.Functor)(here, neighbours);
  const alive = around.filter(Boolean).length;
  return alive === 3 || (alive === 2 && Board.extract(here));
}

// A picture is a list of rows. Every cell outside it is dead.

const size = 5;

const read = (picture: List<string>): Board => Board.store(([x, y]) => picture[y]?.[x] === "#", [0, 0]);

const draw = (board: Board): List<string> =>
  List.range(0, size).map((y) =>
    List.range(0, size)
      .map((x) => (Board.peek(board, [x, y]) ? "#" : "."))
      .join(""),
  );

// `extend` applies the rule to every cell. A store remembers nothing, so each generation is drawn and read back:
// otherwise, one cell of generation n would ask about the first board some 9ⁿ times.

const next = (picture: List<string>): List<string> => pipe(read(picture), Board.extend(livesOn), draw);

let glider: List<string> = [".#...", "..#..", "###..", ".....", "....."];
for (const generation of List.range(0, 5)) {
  console.log(`Generation ${generation}\n${glider.join("\n")}`);
  glider = next(glider);
}
