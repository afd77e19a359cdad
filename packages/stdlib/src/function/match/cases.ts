/** What can tell the members of a union apart. */
export type Label = Written | symbol;
type Written = string | number | boolean;

/** The name of the case for a label: a symbol as it is, and any other as a string. */
type NameOf<L> = `${L & Written}` | (L & symbol);

/** A value with a label under the key `K`. */
export type Labelled<K extends PropertyKey> = { readonly [_ in K]: Label };

/** The members of `T` by their labels. One pass over the union, where `Extract` would take one for each label. */
type Members<T, K extends PropertyKey> = { [M in T as NameOf<M[K & keyof M]>]: M };

/** The members that are left for `_`. */
type Others<ByLabel, Named> = ByLabel[Exclude<keyof ByLabel, NameOf<Named>>];

// `Labels` is a parameter so that it is worked out once, and not again for each name.
type Handlers<ByLabel, Named extends PropertyKey, Labels extends keyof ByLabel = keyof ByLabel> = {
  readonly [Name in Named]: Name extends "_"
    ? (value: Others<ByLabel, Named>) => unknown
    : NameOf<Name> extends infer Own extends Labels
      ? (value: ByLabel[Own]) => unknown
      : { readonly "no member of the union has this tag": Name };
};

/** The cases that must still be written. Labels that are any string or number can only be covered by `_`. */
type Missing<ByLabel, Named> = "_" extends Named
  ? never
  : Record<never, never> extends ByLabel
    ? [keyof ByLabel] extends [never]
      ? never
      : "_"
    : Exclude<keyof ByLabel, NameOf<Named>>;

/** The handlers for `T`, given the names that the user wrote. */
export type Cases<T, K extends PropertyKey, Named extends PropertyKey> = Handlers<Members<T, K>, Named>;

/** Lets the compiler read the names before it types the handlers, and makes it name each one that is missing. */
export type Complete<T, K extends PropertyKey, Named extends PropertyKey> = Record<Named, unknown> &
  NoInfer<Record<Missing<Members<T, K>, Named>, unknown>>;

/** What any of the handlers gives. */
export type Answer<C> = { [Name in keyof C]: C[Name] extends (value: never) => infer B ? B : never }[keyof C];
