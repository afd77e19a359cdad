import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { host, port, Reader } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "`m(settings)` is the value for `f`. What `f` gives is a Reader too, so it wants the settings as well.",
  examples: [
    example(
      () => Reader.map(port, (n) => n + 1)({ host: "db", port: 80 }),
      81,
    ),
    example(
      () => Reader.all([port, host])({ host: "cache", port: 1 }),
      [1, "cache"],
    ),
  ],
  laws: () =>
    Laws.monad(Reader, {
      arbitrary: (value) =>
        fc.tuple(value, value).map(
          ([a, b]) =>
            (settings: { port: number }) =>
              settings.port === 80 ? a : b,
        ),
      observe: (m) => ({
        "on port 80": m({ host: "db", port: 80 }),
        "on port 81": m({ host: "db", port: 81 }),
      }),
    }),
  mistakes: [
    {
      replace: "f(m(settings))(settings)",
      with: "f(m(settings))",
      hint: "`f` gives a Reader, which still waits for its settings. Call it with them.",
    },
    {
      replace: "f(m(settings))(settings)",
      with: 'f(m(settings))({ host: "", port: 0 })',
      hint: "The second step must see the caller's settings too.",
    },
  ],
});
