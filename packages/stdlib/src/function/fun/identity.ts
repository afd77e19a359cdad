/**
 * Gives back its argument.
 *
 * @example
 * [1, 2].map(identity); // => [1, 2]
 */
export function identity<A>(a: A): A {
  return a;
}
