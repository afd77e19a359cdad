import { Option } from "preface";

const menu = new Map([["tea", 250]]);
const price = (name: string) => menu.get(name) ?? null;

export const result = [
  Option.map(Option.some("cake"), price),
  Option.map(Option.none, price),
];

export const prediction: Option<number | null>[] = [
  Option.some(null),
  Option.none,
];
