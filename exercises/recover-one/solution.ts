import { Result } from "preface";

type Trouble = { _tag: "Missing" } | { _tag: "Corrupt" };

function load(user: string): Result<string, Trouble> {
  if (user === "ada") return Result.ok("dark");
  if (user === "bo") return Result.error({ _tag: "Corrupt" });
  return Result.error({ _tag: "Missing" });
}

export const themeOf = (user: string) =>
  Result.catchTag(load(user), "Missing", () => Result.ok("light"));
