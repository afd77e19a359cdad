import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Definition, lineage, parts } from "../../../packages/make/src/mechanism/definition.js";
import { root } from "../site/paths.js";
import { type Abstraction, families } from "./definitions.js";
import { diagram } from "./diagram.js";
import { lawsOf, suiteName } from "./laws.js";
import type { Library } from "./library.js";
import { blocks, code, fence, firstSentence, kebab, listed, type Pages, table } from "./markdown.js";
import { anchorOf, type Module, modulesOf, specOf } from "./modules.js";

const linkTo = ({ name }: Definition, section = ""): string => `[${name}](${kebab(name)}.md${section})`;
const ancestorsOf = (definition: Definition): Definition[] => lineage(definition).slice(0, -1).reverse();

function builders({ name, definition }: Abstraction, { items, page }: Module): string {
  const link = (builder: string): string => `[${code(builder)}](../reference/${page}#${anchorOf(builder)})`;
  const whole = items.filter((item) => item.name !== "via" && item.instances()[0]?.abstraction === name);
  const others = whole.filter((item) => !(item.name in definition.cores));
  const cores = Object.entries(definition.cores);
  return blocks(
    "## How to build one",
    cores.length > 0 && `Give a builder of \`Make.${name}\` one minimal core, and it derives the rest.`,
    table(
      ["You write", "Builder"],
      cores.map(([builder, members]) => [listed(members.map(code)), link(builder)]),
    ),
    whole[0].examples.slice(0, 1).map((example) => fence(example)),
    others.length > 0 && `These builders of \`Make.${name}\` start from other modules.`,
    table(
      ["Builder", "What it does"],
      others.map((item) => [link(item.name), firstSentence(item.text)]),
    ),
  );
}

function members({ name, definition }: Abstraction, library: Library): string {
  const { part } = specOf(library, name);
  const own = parts.flatMap((each) =>
    Object.entries(definition[each] ?? {}).map(([member, call]) => {
      const parameters = call.startsWith("(") ? call.replace(/\?$/, "") : "";
      const usage =
        each === "Infix" ? parameters.slice(1, -1).replace(", ", ` ${member} `) : member + parameters;
      return [code(usage), each, firstSentence(part(each).find((item) => item.name === member)?.text ?? "")];
    }),
  );
  const inherited = ancestorsOf(definition).map((ancestor) => {
    const names = parts.flatMap((each) => Object.keys(ancestor[each] ?? {}));
    return names.length > 0
      ? `- From ${linkTo(ancestor, "#what-you-get")}: ${names.map(code).join(", ")}\n`
      : "";
  });
  return blocks(
    "## What you get",
    table(["Member", "Part", "What it does"], own),
    inherited.join("").trimEnd(),
    `The signatures are in [the reference](../reference/make/${kebab(name)}.md).`,
  );
}

/** The functions of the file that defines the abstraction, each with its comment. */
function derivations({ file, definition }: Abstraction): string {
  const source = ts.createSourceFile(
    file,
    readFileSync(join(root, file), "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const functions = source.statements
    .filter(ts.isFunctionDeclaration)
    .map((each) => each.getFullText().trim());
  const parents = listed(definition.parents.map((parent) => linkTo(parent, "#how-it-is-derived")));
  return blocks(
    "## How it is derived",
    functions.length === 0
      ? `It derives nothing of its own: see ${parents}.`
      : [
          `This is the library's own code, from \`${file}\`. \`M\` is the module being built, so a member that you override is used by all that is derived from it.`,
          fence(functions.join("\n\n")),
        ],
  );
}

function laws(abstraction: Abstraction): string {
  const stated = lawsOf(abstraction);
  const [always, claimed] = [stated.filter(({ claim }) => !claim), stated.filter(({ claim }) => claim)];
  const suite = suiteName(abstraction.name);
  const ancestors = ancestorsOf(abstraction.definition).map((each) => linkTo(each, "#laws"));
  const checked = [
    ...(always.length > 0 ? ["the equations below"] : []),
    ...(ancestors.length > 0 ? [`the laws of ${listed(ancestors)}`] : []),
  ];
  return blocks(
    "## Laws",
    `[\`Laws.${suite}\`](../reference/laws.md#${suite}) checks that every member agrees with its definition from the minimal core. It also checks ${checked.join(", and ")}.`,
    table(
      ["Law", "Equation"],
      always.map(({ name, equation }) => [name, code(equation)]),
    ),
    claimed.length > 0 &&
      "Lawful instances differ on these, so each is checked only when an option asks for it.",
    table(
      ["Law", "Equation", "Option"],
      claimed.map(({ name, equation, claim = "" }) => [name, code(equation), code(claim)]),
    ),
  );
}

function instances(
  { name }: Abstraction,
  stronger: readonly Definition[],
  modules: readonly Module[],
): string {
  const within = (some: readonly Module[]): string[] =>
    some.flatMap((module) =>
      module.items.flatMap((item) =>
        item
          .instances()
          .filter(({ abstraction }) => abstraction === name)
          .map(({ path }) => `[${code(`${module.name}.${item.name}${path}`)}](../reference/${module.page})`),
      ),
    );
  const ready = within(modules.filter(({ entry }) => entry !== "make"));
  const made = within(modules.filter((module) => module.entry === "make" && module.name !== `Make.${name}`));
  return blocks(
    "## Instances",
    ready.length > 0
      ? `In the standard library: ${ready.join(", ")}.`
      : "The standard library has none under this name.",
    made.length > 0 && `From other modules: ${made.join(", ")}.`,
    stronger.length > 0 &&
      `An instance of ${listed(
        stronger.map((each) => linkTo(each, "#instances")),
        "or",
      )} is one too.`,
  );
}

export function abstractionPages(library: Library, all: readonly Abstraction[]): Pages {
  const modules = modulesOf(library);
  const about = (name: string): string => specOf(library, name).type.text;
  const hint = (name: string): string => firstSentence(about(name));

  function page(abstraction: Abstraction): string {
    const { name, definition } = abstraction;
    const stronger = all.map((each) => each.definition).filter(({ parents }) => parents.includes(definition));
    const nodes = [...definition.parents, definition, ...stronger];
    const module = modules.find((each) => each.name === `Make.${name}`);
    if (!module) throw new Error(`There is no Make.${name}`);
    return blocks(
      `# ${name}`,
      about(name),
      nodes.length > 1 && diagram({ label: `${name} and its neighbours`, nodes, hint, current: name }),
      builders(abstraction, module),
      members(abstraction, library),
      derivations(abstraction),
      laws(abstraction),
      instances(abstraction, stronger, modules),
    );
  }

  const map = blocks(
    "# The map",
    `Each of the ${all.length} abstractions is a small set of functions that obey some laws. An arrow leads from one to a stronger one, which has all its members and is accepted wherever it is. Choose a box to see what it is for, what you must write, and what you get.`,
    Object.entries(families).map(([family, label]) => {
      const own = all.filter((each) => each.family === family).map(({ definition }) => definition);
      const nodes = [...new Set(own.flatMap(lineage))];
      return [`## ${label}`, diagram({ label, nodes, hint })];
    }),
    "## All of them, in a line each",
    table(
      ["Abstraction", "What it is"],
      all
        .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
        .map(({ name, definition }) => [linkTo(definition), hint(name)]),
    ),
  );
  return new Map([
    ["abstractions/index.md", map],
    ...all.map((each): [string, string] => [`abstractions/${kebab(each.name)}.md`, page(each)]),
  ]);
}
