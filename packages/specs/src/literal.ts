/**
 * Any type at all. As a constraint, it makes TypeScript 5 keep the literal that a callback returns: `() => "parse"`
 * then fails with `"parse"`, and not with `string`.
 */
export type Literal = "" | 0 | NonNullable<unknown> | null | undefined;
