import type { ErrorOf, HKT, Kind, NeedsOf } from "./hkt.js";

/**
 * A request that a program makes, as plain data: its `_tag`, and the type of the answer that it waits for.
 * Extend it to add fields. A union of instructions is a small language.
 *
 * @example
 * interface Read extends Specs.Instruction<"Read", string> {}
 * interface Write extends Specs.Instruction<"Write", void> {
 *   readonly text: string;
 * }
 * const program: (Read | Write)[] = [{ _tag: "Write", text: "Name?" }, { _tag: "Read" }];
 * program.length; // => 2
 */
export interface Instruction<Tag extends string = string, Answer = unknown> {
  readonly _tag: Tag;
  /** For the compiler alone: it never exists at run time. */
  readonly "~answer"?: readonly [Answer];
}

/** The instruction of the union `Op` that has this tag. */
export type Tagged<Op extends Instruction, Tag> = Extract<Op, { readonly _tag: Tag }>;

/** The answer that an instruction waits for. Give a tag to choose one instruction of a union. */
export type AnswerOf<Op extends Instruction, Tag = Op["_tag"]> = NonNullable<Tagged<Op, Tag>["~answer"]>[0];

/** The type of a function that makes a one-instruction `F`. The instruction's tag chooses the answer's type. */
export type Perform<Op extends Instruction, F extends HKT> = <Tag extends Op["_tag"]>(
  instruction: { readonly _tag: Tag } & Tagged<Op, Tag>,
) => Kind<F, AnswerOf<Op, Tag>>;

/** One handler for each tag. Each gives its instruction's answer directly. */
export type Answers<Op extends Instruction> = {
  readonly [Tag in Op["_tag"]]: (instruction: Tagged<Op, Tag>) => AnswerOf<Op, Tag>;
};

/** One handler for each tag. Each gives its instruction's answer inside a `G`, by default with any `E` and `R`. */
export type Interpreter<Op extends Instruction, G extends HKT, E = unknown, R = never> = {
  readonly [Tag in Op["_tag"]]: (instruction: Tagged<Op, Tag>) => Kind<G, AnswerOf<Op, Tag>, E, R>;
};

type StepsOf<I> = { [Tag in keyof I]: I[Tag] extends (instruction: never) => infer M ? M : never }[keyof I];

/** A `G` of `A`, with every error and every need of the handlers in the interpreter `I`. */
export type Interpreted<G extends HKT, A, I> = Kind<G, A, ErrorOf<G, StepsOf<I>>, NeedsOf<G, StepsOf<I>>>;

/** One handler for each tag. Each gives the final result `B`, and calls `resume` to run the rest of the program. */
export type Handlers<Op extends Instruction, B> = {
  readonly [Tag in Op["_tag"]]: (instruction: Tagged<Op, Tag>, resume: (answer: AnswerOf<Op, Tag>) => B) => B;
};
