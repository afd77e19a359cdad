/**
 * An object whose fields, `T`'s own, each hold an `Item`. This admits an interface, which an index signature does not.
 * It must have a field, or a function would pass for an empty record.
 */
export type Fields<T, Item> = [keyof T] extends [never] ? never : object & { readonly [K in keyof T]: Item };
