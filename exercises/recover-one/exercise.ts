/**
 * # Handle one error only
 *
 * Finish `themeOf`. A user with no settings gets the theme `"light"`. A
 * broken settings file must still be an error.
 */
import { Result } from "preface";

type Trouble = { _tag: "Missing" } | { _tag: "Corrupt" };

function load(user: string): Result<string, Trouble> {
  if (user === "ada") return Result.ok("dark");
  if (user === "bo") return Result.error({ _tag: "Corrupt" });
  return Result.error({ _tag: "Missing" });
}

export const themeOf = (user: string) => load(user);
