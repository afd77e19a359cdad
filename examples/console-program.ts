import { readSync } from "node:fs";
import { Make, type Specs, State } from "preface";

// 1. A small language. Each instruction says what answer it waits for.

interface Read extends Specs.Instruction<"Read", string> {}
interface Write extends Specs.Instruction<"Write", void> {
  readonly text: string;
}

const Console = Make.FreerMonad.over<Read | Write>();
const read = Console.perform({ _tag: "Read" });
const write = (text: string) => Console.perform({ _tag: "Write", text });

// 2. A program in that language. It is only data: nothing has been read or written yet.

const greeter = Console.gen(function* ($) {
  let greeted = 0;
  for (;;) {
    yield* $(write("Who is there?"));
    const name = yield* $(read);
    if (name === "") return greeted;
    yield* $(write(`Hello, ${name}!`));
    greeted++;
  }
});

// 3. A test interpreter. The keyboard and the screen are lists in a State.

const Fake = State.over<{ readonly keyboard: readonly string[]; readonly screen: readonly string[] }>();

const faked = Console.toMonad(Fake)(greeter, {
  Read: () =>
    Fake.state(({ keyboard, screen }) => [keyboard[0] ?? "", { keyboard: keyboard.slice(1), screen }]),
  Write: ({ text }) => Fake.modify(({ keyboard, screen }) => ({ keyboard, screen: [...screen, text] })),
});

const [greeted, { screen }] = Fake.run(faked, { keyboard: ["Ada", "Alan"], screen: [] });
console.log(`In the test, greeted ${greeted}: ${screen.join(" / ")}`);

// 4. The real interpreter, for the same program. An empty line ends it.

function readLine(): string {
  const bytes: number[] = [];
  const next = Buffer.alloc(1);
  while (readSync(0, next) === 1 && next.toString() !== "\n") bytes.push(...next);
  return Buffer.from(bytes).toString().trim();
}

if (process.argv.includes("--live")) {
  const count = Console.run(greeter, { Read: readLine, Write: ({ text }) => console.log(text) });
  console.log(`For real, greeted ${count}.`);
} else {
  console.log("Run this with --live to type the names yourself.");
}
