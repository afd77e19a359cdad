import { describe } from "../mechanism/checks.js";
import { advance, stepOf } from "../sequencing/block.js";
import { aStepOf, kindOf } from "./family.js";
import { type Fields, type Program, type Registers, typed } from "./nodes.js";

/** What is left to do, innermost first. It is never changed, so a run can go on from one place many times. */
export type Rest = { readonly frame: Program; readonly outer: Rest } | undefined;

/** What was appended to a log so far, newest first. It is never changed, so the branches of a run can share it. */
export type Entries = { readonly log: unknown; readonly before: Entries } | undefined;

/** Where a run stopped. `value` is the result, the content of a request, or else the Fail or Scope node. */
export interface Stop {
  readonly reason: "Done" | "Failed" | "Request" | "Scope";
  readonly value: unknown;
  readonly rest: Rest;
  readonly registers: Registers;
}

/** What a callback gave, or what `$` took, if it is a step of the right kind. */
export function checked(where: string, kind: string, step: unknown): Program {
  if (kindOf(step) === kind) return typed(step);
  throw new TypeError(
    `${where}: a callback must give, and $ must take, a step of this monad, but got ${describe(step)}${aStepOf(kind).remedy?.(step)}`,
  );
}

/**
 * Runs a program, and then the `rest`, up to the end or the next request. What is left to do is kept as data and not
 * on the call stack, so binds can nest to any depth, on either side. It changes the `registers` in place.
 *
 * An array of frames is cheaper than `rest`. A caller that goes on only once from each request passes its `own`,
 * and passes it again. For any other, the frames are moved to `rest` at a request.
 */
export function proceed(
  where: string,
  program: Program,
  rest?: Rest,
  registers: Registers = [],
  own?: Program[],
): Stop {
  const frames = own ?? [];
  for (;;) {
    const { _op, first } = program;
    let value: unknown;
    let failure: Program | undefined;
    switch (_op.name) {
      case "Bind":
      case "Map":
        frames.push(program);
        program = typed(first);
        continue;
      case "Pure":
        value = first;
        break;
      case "Modify":
        registers[_op.layer] = (first as (value: unknown) => unknown)(registers[_op.layer]);
        break;
      case "Get":
        value = registers[_op.layer];
        break;
      case "Set":
        registers[_op.layer] = first;
        break;
      case "Append":
        registers[_op.layer] = { log: first, before: registers[_op.layer] };
        break;
      case "Upper":
        program = typed(first);
        continue;
      case "Open":
        program = (first as Fields["Open"][0])(registers);
        continue;
      case "Handle":
      case "Guard":
        frames.push(program);
        program = typed(first);
        continue;
      case "Gen":
        frames.push((first as Fields["Gen"][0])());
        break;
      case "Fail":
        failure = program;
        break;
      default:
        if (!own) for (const frame of frames) rest = { frame, outer: rest };
        return _op.name === "Scope"
          ? { reason: "Scope", value: program, rest, registers }
          : { reason: "Request", value: first, rest, registers };
    }
    // The outcome travels outwards, until a frame makes the next program out of it.
    for (;;) {
      let frame = frames.pop();
      if (frame === undefined) {
        if (rest === undefined)
          return { reason: failure ? "Failed" : "Done", value: failure ?? value, rest, registers };
        frame = rest.frame;
        rest = rest.outer;
      }
      const { name, kind } = frame._op;
      const { next } = frame;
      if (name === "Bind" || name === "Map") {
        if (failure) continue;
        value = (next as (value: unknown) => unknown)(value);
        if (name === "Map") continue;
        program = checked(where, kind, value);
      } else if (name !== "Paused") program = (next as Fields["Handle"][1])(value, failure, registers);
      else if (failure) program = (next as Fields["Paused"][1])(typed(frame.first), failure);
      else {
        const paused = advance("gen", typed(frame.first), value);
        value = paused.value;
        if (paused.done) continue;
        frames.push(frame);
        program = checked(where, kind, stepOf("gen", value));
      }
      break;
    }
  }
}
