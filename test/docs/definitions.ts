const files = import.meta.glob(
  [
    "../../packages/make/src/{algebra,arrow,capability,contravariant,covariant,profunctor}/*.ts",
    "!**/*.test.ts",
  ],
  { eager: true },
);

/** The definition of each abstraction, by its name. */
export const definitions = new Map(
  Object.values(files)
    .flatMap(Object.values)
    .filter((each) => each.parents)
    .map((definition) => [definition.name, definition]),
);
