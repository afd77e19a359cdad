import type { Instruction } from "@preface/specs";
import { type Check, describe } from "../mechanism/checks.js";

/** What `perform` and `promote` take. */
export const anInstruction: Check = {
  expected: 'an object with a string "_tag"',
  accepts: (value) => typeof (value as Partial<Instruction> | undefined)?._tag === "string",
};

/** What an interpreter must be. A function is refused: the compiler cannot check its answers tag by tag. */
export const someHandlers: Check = {
  expected: "a record with one handler for each tag",
  accepts: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
};

/** A method of the user's own class is a handler. What every object inherits, such as `toString`, is not. */
function isDeclared(handlers: object, tag: string): boolean {
  return Object.hasOwn(handlers, tag) || !(tag in Object.prototype);
}

/**
 * Calls the handler that the instruction's tag names, as a method of `handlers`, with the instruction and any
 * `more` arguments. `where` names the caller in the error. `T` is what the caller's signature makes handlers give.
 */
export function dispatch<T>(
  where: string,
  handlers: object,
  instruction: Instruction,
  ...more: unknown[]
): T {
  const tag = instruction._tag;
  const handler: unknown = isDeclared(handlers, tag) ? Reflect.get(handlers, tag) : undefined;
  if (typeof handler === "function") return handler.call(handlers, instruction, ...more);
  const found = handler === undefined ? "" : `: its place holds ${describe(handler)}, not a function`;
  throw new TypeError(`${where}: there is no handler for the instruction tagged ${describe(tag)}${found}`);
}
