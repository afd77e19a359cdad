import { match as on } from "ts-pattern";
import { shapes, withMixed } from "../workloads.mjs";

export function warmUp() {
  return withMixed((value, f) => {
    for (const m of [{ _tag: "Some", value }, { _tag: "None" }]) on(m).with({ _tag: "Some" }, f).otherwise(f);
  });
}

// ts-pattern has no prebuilt matcher: it reads its cases on each call.
const area = (shape) =>
  on(shape)
    .with({ _tag: "Circle" }, ({ radius }) => 3 * radius * radius)
    .with({ _tag: "Square" }, ({ side }) => side * side)
    .with({ _tag: "Rectangle" }, ({ width, height }) => width * height)
    .with({ _tag: "Point" }, () => 0)
    .exhaustive();

export function match(n) {
  const inputs = shapes(n);
  return () => inputs.reduce((sum, shape) => sum + area(shape), 0);
}
