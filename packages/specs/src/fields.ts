import type { Shape } from "./shape.js";

/**
 * A record that is no `Shape`, as an interface is not, with an `Item` in each of the fields that `T` has.
 * It must have a field, or a function would pass for an empty record.
 */
export type Fields<T, Item> = [T] extends [Shape<unknown>]
  ? never
  : [keyof T] extends [never]
    ? never
    : object & { readonly [K in keyof T]: Item };
