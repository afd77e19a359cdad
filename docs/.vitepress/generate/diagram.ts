import dagre from "@dagrejs/dagre";
import type { Abstraction } from "./definitions.js";
import { firstSentence, kebab } from "./markdown.js";

const box = { height: 34, letter: 7.6, padding: 24 };
const headLength = 7;

interface Point {
  readonly x: number;
  readonly y: number;
}

const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;

function laidOut(nodes: readonly Abstraction[]) {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ nodesep: 12, edgesep: 12, ranksep: 42, marginx: 2, marginy: 2 });
  for (const { name } of nodes) {
    graph.setNode(name, { width: Math.round(name.length * box.letter + box.padding), height: box.height });
  }
  for (const { name, parents } of nodes) {
    for (const parent of nodes) if (parents.includes(parent)) graph.setEdge(parent.name, name, {});
  }
  dagre.layout(graph);
  const sideways = graph
    .edges()
    .reduce((sum, { v, w }) => sum + Math.abs(graph.node(v).x - graph.node(w).x), 0);
  return { graph, sideways };
}

/** How many arrows cross depends on the order of the boxes, so several orders are tried. */
function bestLayout(nodes: readonly Abstraction[]) {
  const orders = nodes.map((_, i) => [...nodes.slice(i), ...nodes.slice(0, i)]);
  const layouts = orders.flatMap((order) => [laidOut(order), laidOut(order.toReversed())]);
  return layouts.reduce((best, next) => (next.sideways < best.sideways ? next : best)).graph;
}

/** From under one box to the top of another, bending only between rows, so that it passes behind none. */
function arrow(from: Point, to: Point, route: readonly Point[]): string {
  const half = box.height / 2;
  // The route has a point in each gap between rows, and one in each row that it passes.
  const passes = route.slice(1, -1).filter((_, i) => i % 2 === 1);
  const last = passes.at(-1) ?? from;
  const tip = { x: to.x + Math.max(-14, Math.min(14, (last.x - to.x) / 5)), y: to.y - half };
  const stops = [
    { x: from.x, y: from.y + half },
    ...passes.flatMap(({ x, y }) => [
      { x, y: y - half },
      { x, y: y + half },
    ]),
    { x: tip.x, y: tip.y - headLength },
  ];
  const bends = stops.slice(1).map((stop, i) => {
    const y = (stops[i].y + stop.y) / 2;
    return `C${at({ x: stops[i].x, y })} ${at({ x: stop.x, y })} ${at(stop)}`;
  });
  return `<path class="edge" d="M${at(stops[0])}${bends.join("")}"/><path class="head" d="M${at(tip)}l-4 -${headLength}h8z"/>`;
}

/** The sets of boxes that arrows connect, smallest first. Each is drawn by itself, so that a narrow screen can stack them. */
function connected(nodes: readonly Abstraction[]): Abstraction[][] {
  let groups: Abstraction[][] = [];
  for (const node of nodes) {
    const touches = (group: Abstraction[]): boolean =>
      group.some((other) => node.parents.includes(other) || other.parents.includes(node));
    groups = [...groups.filter((group) => !touches(group)), [...groups.filter(touches).flat(), node]];
  }
  return groups.sort((a, b) => a.length - b.length);
}

export interface Diagram {
  /** Names the picture for a screen reader. */
  readonly label: string;
  readonly nodes: readonly Abstraction[];
  readonly current?: string;
}

function svg({ nodes, current }: Diagram): string {
  const graph = bestLayout(nodes);
  const arrows = graph
    .edges()
    .map((edge) => arrow(graph.node(edge.v), graph.node(edge.w), graph.edge(edge).points));
  const boxes = nodes.map(({ name, text }) => {
    const { x, y, width, height } = graph.node(name);
    const title = firstSentence(text)
      .replaceAll("`", "")
      .replace(/[&<>{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return [
      `<a href="./${kebab(name)}.html"${name === current ? ' aria-current="page"' : ""}><title>${title}</title>`,
      `<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="7"/>`,
      `<text x="${x}" y="${y}">${name}</text></a>`,
    ].join("");
  });
  const [width, height] = [graph.graph().width, graph.graph().height].map((size = 0) => Math.ceil(size));
  return [`<svg viewBox="0 0 ${width} ${height}" width="${width}">`, ...arrows, ...boxes, "</svg>"].join(
    "\n",
  );
}

/** Linked boxes, weakest at the top, with an arrow to each from every one that it builds on. */
export function diagram(whole: Diagram): string {
  const pictures = connected(whole.nodes).map((nodes) => svg({ ...whole, nodes }));
  return [`<div class="diagram" role="group" aria-label="${whole.label}">`, ...pictures, "</div>"].join("\n");
}
