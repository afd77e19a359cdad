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
    const target = yield* $(balance(to));
    if (source < amount) return yield* $(Result.error("too poor"));
    return [source - amount, target + amount];
  });
