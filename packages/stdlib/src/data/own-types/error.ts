import { aString, demand } from "@preface/make/internal/arguments";
import { defineFields, demandFields, type Given } from "./fields.js";

/** An Error that a `_tag` tells from others. */
export interface TaggedError<Tag extends string, Fields = unknown> extends Error {
  readonly _tag: Tag;
  /** The tag, the message and the fields. The stack and the cause are left out. */
  toJSON(): { _tag: Tag; message: string } & Omit<Fields, "cause">;
}

/** What `Data.error` gives: a class to extend, with the fields as its type argument. */
export interface ErrorClass<Tag extends string> {
  new <Fields extends object = Record<never, never>>(
    ...fields: Given<Fields, { readonly message?: string | undefined; readonly cause?: unknown }>
  ): TaggedError<Tag, Fields> & Readonly<Fields>;
}

/**
 * The base of an error class. Its instances are real Errors with a `_tag`, so they stay apart in a union and
 * `catchTag` can pick them. The constructor takes the fields, and beside them a `message` and a `cause`.
 *
 * @example
 * class TooLong extends Data.error("TooLong")<{ max: number }> {}
 * const error = new TooLong({ max: 3, message: "at most 3 letters" });
 * error instanceof Error; // => true
 * error.toJSON(); // => { _tag: "TooLong", message: "at most 3 letters", max: 3 }
 * Result.catchTag(Result.error(error), "TooLong", ({ max }) => Result.ok(max)); // => Result.ok(3)
 */
export function error<Tag extends string>(tag: Tag): ErrorClass<Tag> {
  demand("Data.error", "tag", aString, tag);
  class Tagged extends Error {
    constructor(
      given: { readonly message?: string; readonly cause?: unknown; readonly _tag?: unknown } = {},
    ) {
      demandFields(`new ${tag}`, given, "stack", "toJSON");
      // Fields that were spread from another error bring its tag along.
      const { message, cause, _tag, ...fields } = given;
      super(message, "cause" in given ? { cause } : undefined);
      defineFields(this, { _tag: tag, ...fields });
    }

    toJSON(): object {
      return { _tag: tag, ...{ message: this.message }, ...this };
    }
  }
  // On the prototype, the name is there in time to head the stack.
  Object.defineProperty(Tagged.prototype, "name", { value: tag, writable: true, configurable: true });
  // A class declaration cannot say that its fields come from a type argument.
  return Tagged as unknown as ErrorClass<Tag>;
}
