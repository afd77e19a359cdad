// A build, written once as a Selective program. Its branches are fixed beforehand, so it can be asked what it
// might read and what it must read, without being run. A monad could not answer: its next step is a function.
import { Approximation, IO, List, Make, type Specs } from "preface";

interface Read extends Specs.Instruction<"Read", string> {
  readonly path: string;
}

const Build = Make.FreerSelective.over<Read>();
const read = (path: string) => Build.promote({ _tag: "Read", path });

const isRelease = Build.map(read("mode.txt"), (mode) => mode === "release");
const bundle = Build.map(
  Build.all([read("main.js"), Build.ifElse(isRelease, read("release.js"), read("debug.js"))]),
  (parts) => parts.join(" "),
);

const Paths = List.Monoid<string>();
console.log("Might read:", Build.toMonoid(Paths)(bundle, { Read: ({ path }) => [path] }).join(", "));

const Must = Approximation.under(Paths);
const sure = Build.toSelective(Must)(bundle, { Read: ({ path }) => Must.approximation([path]) });
console.log("Must read:", Must.get(sure).join(", "));

const disk: Record<string, string> = { "mode.txt": "debug", "main.js": "start();", "debug.js": "trace();" };
const build = Build.toSelective(IO.Selective)(bundle, {
  Read: ({ path }) =>
    IO.sync(() => {
      console.log("Reading", path);
      return disk[path];
    }),
});
console.log("Built:", IO.run(build));
