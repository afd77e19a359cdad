import { demandFields, type Given } from "./fields.js";

/** `await` and `JSON.stringify` call these on any object that has them. */
type Probed = "then" | "toJSON";

/** One function for each member of the union `T`, under its tag. */
export type Constructors<T extends { readonly _tag: string }> = {
  readonly [M in T as Exclude<M["_tag"], Probed>]: (
    ...fields: Given<{ [K in keyof M as Exclude<K, "_tag">]: M[K] }>
  ) => T;
};

function constructorOf(tag: string): (fields?: object) => object {
  return (fields = {}) => {
    demandFields(tag, fields);
    // The tag is written twice: it comes first when printed, and no field can replace it.
    const member = { _tag: tag, ...fields };
    member._tag = tag;
    return member;
  };
}

/**
 * Constructors for a tagged union. Each takes the member's fields, and gives plain data of the union's type.
 *
 * @example
 * type Shape = { _tag: "Circle"; radius: number } | { _tag: "Point" };
 * const { Circle, Point } = Data.union<Shape>();
 * [Circle({ radius: 2 }), Point()]; // => [{ _tag: "Circle", radius: 2 }, { _tag: "Point" }]
 */
export function union<T extends { readonly _tag: string }>(): Constructors<T> {
  const made = new Map<string, unknown>();
  // The tags exist only in the type, so each constructor is made when it is first asked for.
  return new Proxy({} as Constructors<T>, {
    get(_, tag) {
      if (typeof tag === "symbol" || tag === "then" || tag === "toJSON") return undefined;
      if (!made.has(tag)) made.set(tag, constructorOf(tag));
      return made.get(tag);
    },
  });
}
