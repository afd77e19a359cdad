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
    Read: ({ path }) => files.get(path) ?? "",
    Write: ({ path, text }) => {
      written.push(`${path}: ${text}`);
    },
  });
  return written;
}
