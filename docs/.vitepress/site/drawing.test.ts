import { expect, test } from "vitest";
import { drawing } from "./drawing.js";

const svgOf = (...rows) => drawing(rows.join("\n")).svg;

test("a closed rectangle is tinted, and an open one is not", () => {
  expect(svgOf("┌─┬┐", "┤a ├", "└──┘")).toContain('<rect x="4.5" y="10" width="27" height="40"/>');
  expect(svgOf("┌──┐", "│  ▼", "└──┘")).not.toContain("<rect");
});

test("an arrowhead takes the colour of its line", () => {
  expect(svgOf("━▶ ◀═ ─▶").match(/class="head \w+"/g)).toEqual([
    'class="head heavy"',
    'class="head double"',
    'class="head light"',
  ]);
});

test("code stays text, in its place", () => {
  expect(svgOf("│ <A> => a | b  *")).toContain(
    '<text x="18" y="10" textLength="108">&#60;A&#62; =&#62; a | b</text><text x="144"',
  );
});
