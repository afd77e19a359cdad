/**
 * # Write an interpreter
 *
 * `backUp` is a program that reads and writes files. Finish `dryRun`,
 * which runs it with no disk. Answer each `Read` from `files`, with `""`
 * for a missing file. For each `Write`, add `"path: text"` to `written`.
 */
import { Make, type Specs } from "preface";

interface Read extends Specs.Instruction<"Read", string> {
  readonly path: string;
}
interface Write extends Specs.Instruction<"Write", void> {
  readonly path: string;
  readonly text: string;
}

const Disk = Make.FreerMonad.over<Read | Write>();

const backUp = Disk.genFn(function* ($, path: string) {
  const text = yield* $(Disk.perform({ _tag: "Read", path }));
  if (text === "") return;
  yield* $(Disk.perform({ _tag: "Write", path: `${path}.bak`, text }));
});

export function dryRun(files: Map<string, string>, name: string) {
  const written: string[] = [];
  Disk.run(backUp(name), {
    Read: () => "",
    Write: () => {},
  });
  return written;
}
