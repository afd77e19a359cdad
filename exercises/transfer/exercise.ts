/**
 * # Climb down the staircase
 *
 * Finish the block. Look up both accounts, `from` first. If `from` has
 * less than `amount`, fail with `"too poor"`. Otherwise give the two new
 * balances.
 */
import { Result } from "preface";

const accounts = new Map([
  ["ada", 100],
  ["bo", 20],
]);
const balance = (name: string) =>
  Result.fromNullable(accounts.get(name), () => `no ${name}`);

export const transfer = (from: string, to: string, amount: number) =>
  Result.gen(function* ($) {
    const source = yield* $(balance(from));
    return [source, 0];
  });
