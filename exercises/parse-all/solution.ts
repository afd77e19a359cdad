import { Result } from "preface";

const parse = (text: string) =>
  /^\d+$/.test(text)
    ? Result.ok(Number(text))
    : Result.error(`bad: ${text}`);

export function parseAll(
  texts: string[],
): Result<readonly number[], string> {
  return Result.traverse(texts, parse);
}
