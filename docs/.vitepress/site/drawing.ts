// Turns a drawing in box characters into SVG. Each class here has its colour in theme/picture.css.
const cell = { width: 9, height: 20 };

type Side = "up" | "down" | "left" | "right";
const steps: Readonly<Record<Side, readonly [dx: number, dy: number]>> = {
  up: [0, -1],
  down: [0, 1],
  left: [-1, 0],
  right: [1, 0],
};

/** The sides of its cell that each character joins, in the order of the characters of `strokes`. */
const shapes = [
  "left right",
  "up down",
  "down right",
  "down left",
  "up right",
  "up left",
  "up down right",
  "up down left",
  "left right down",
  "left right up",
  "left right up down",
];
const strokes = {
  light: "─│┌┐└┘├┤┬┴┼",
  heavy: "━┃┏┓┗┛┣┫┳┻╋",
  double: "═║╔╗╚╝╠╣╦╩╬",
  dashed: "╌╎",
  round: "  ╭╮╰╯",
};

/** Each arrowhead, with the side from which its line comes. */
const heads: Readonly<Record<string, Side>> = { "▶": "left", "◀": "right", "▲": "down", "▼": "up" };

interface Line {
  readonly stroke: string;
  readonly sides: readonly Side[];
}

function lineOf(sign = " "): Line | undefined {
  const found = sign === " " ? undefined : Object.entries(strokes).find(([, signs]) => signs.includes(sign));
  return found && { stroke: found[0], sides: shapes[found[1].indexOf(sign)].split(" ") as Side[] };
}

const isDrawn = (sign: string): boolean => lineOf(sign) !== undefined || sign in heads || "╱╲".includes(sign);

type Grid = readonly (readonly string[])[];

/** A point, counted in cells from the middle of the first. */
const at = (x: number, y: number): string =>
  `${+((x + 0.5) * cell.width).toFixed(1)} ${+((y + 0.5) * cell.height).toFixed(1)}`;

/** The paths of one cell, each with its classes. */
function pathsAt(grid: Grid, x: number, y: number): [classes: string, path: string][] {
  const sign = grid[y][x];
  const edge = (side: Side): string => at(x + steps[side][0] / 2, y + steps[side][1] / 2);
  if (sign === "╱") return [["light", `M${at(x - 0.5, y + 0.5)}L${at(x + 0.5, y - 0.5)}`]];
  if (sign === "╲") return [["light", `M${at(x - 0.5, y - 0.5)}L${at(x + 0.5, y + 0.5)}`]];
  if (sign in heads) {
    const [dx, dy] = steps[heads[sign]];
    const stroke = lineOf(grid[y + dy]?.[x + dx])?.stroke ?? "light";
    const tip = at(x - dx / 2, y - dy / 2);
    const head: [string, string] = [
      `head ${stroke}`,
      `M${tip}l${9 * dx + 4.5 * dy} ${9 * dy + 4.5 * dx}l${-9 * dy} ${-9 * dx}z`,
    ];
    return dy === 0 ? [head] : [[stroke, `M${edge(heads[sign])}L${at(x, y)}`], head];
  }
  const line = lineOf(sign);
  if (!line) return [];
  const { stroke, sides } = line;
  if (stroke === "round") return [["light", `M${edge(sides[0])}Q${at(x, y)} ${edge(sides[1])}`]];
  // Where a coloured line leaves a plain junction, its colour starts at the junction.
  const strokeOf = (side: Side): string => {
    const next = lineOf(grid[y + steps[side][1]]?.[x + steps[side][0]])?.stroke;
    return sides.length > 2 && (next === "heavy" || next === "double") ? next : stroke;
  };
  return sides.map((side) => [strokeOf(side), `M${at(x, y)}L${edge(side)}`]);
}

/** The closed rectangle whose top left corner is this cell, if there is one. */
function boxAt(grid: Grid, x: number, y: number): string {
  const joins = (column: number, row: number, side: Side): boolean =>
    lineOf(grid[row]?.[column])?.sides.includes(side) === true;
  if (lineOf(grid[y][x])?.sides.join() !== "down,right") return "";
  let [right, bottom] = [x, y];
  while (joins(right, y, "right")) right++;
  while (joins(x, bottom, "down")) bottom++;
  const columns = Array.from({ length: right - x }, (_, index) => x + index);
  const rows = Array.from({ length: bottom - y }, (_, index) => y + index);
  const isClosed =
    columns.every((column) => joins(column, bottom, "right")) &&
    rows.every((row) => joins(right, row, "down")) &&
    joins(right, bottom, "left");
  const [left, top] = at(x, y).split(" ");
  const size = `width="${columns.length * cell.width}" height="${rows.length * cell.height}"`;
  return isClosed ? `<rect x="${left}" y="${top}" ${size}${grid[y][x] === "╭" ? ' rx="5"' : ""}/>` : "";
}

/** Each run of text is fitted to its cells, so that it lines up in any font. */
function textsIn(row: readonly string[], y: number): string[] {
  const plain = row.map((sign) => (isDrawn(sign) ? " " : sign)).join("");
  return Array.from(plain.matchAll(/\S+( \S+)*/g), ({ 0: text, index }) => {
    const escaped = text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return `<text x="${index * cell.width}" y="${(y + 0.5) * cell.height}" textLength="${text.length * cell.width}">${escaped}</text>`;
  });
}

export function drawing(text: string): { svg: string; columns: number } {
  const grid = text
    .trimEnd()
    .split("\n")
    .map((row) => row.trimEnd().split(""));
  const cells = grid.flatMap((row, y) => row.map((_, x) => [x, y] as const));
  const paths = new Map<string, string>();
  for (const [classes, path] of cells.flatMap(([x, y]) => pathsAt(grid, x, y))) {
    paths.set(classes, (paths.get(classes) ?? "") + path);
  }
  const columns = Math.max(...grid.map((row) => row.length));
  const [width, height] = [columns * cell.width, grid.length * cell.height];
  const parts = [
    ...cells.map(([x, y]) => boxAt(grid, x, y)),
    ...Array.from(paths, ([classes, path]) => `<path class="${classes}" d="${path}"/>`),
    ...grid.flatMap(textsIn),
  ];
  return {
    svg: `<svg viewBox="0 0 ${width} ${height}" width="${width}" aria-hidden="true">${parts.join("")}</svg>`,
    columns,
  };
}
