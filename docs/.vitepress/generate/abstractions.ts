import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { type Chapter, readChapters, titleOf } from "../site/chapters.js";
import { root } from "../site/paths.js";
import { type Abstraction, ancestorsOf, families } from "./definitions.js";
import { diagram } from "./diagram.js";
import { lawsOf, suiteName } from "./laws.js";
import type { Item, Library } from "./library.js";
import { blocks, code, fence, firstSentence, kebab, listed, type Pages, table } from "./markdown.js";
import { anchorOf, type Module, modulesOf } from "./modules.js";

const linkTo = ({ name }: Abstraction, section = ""): string => `[${name}](${kebab(name)}.md${section})`;

// What a capability's `overMonad` gives depends on the module that it is given, so its type names no abstraction.
const buildersIn = ({ items }: Module, name: string): Item[] =>
  items.filter(
    (item) => item.name === "overMonad" || (item.name !== "via" && item.instances()[0]?.abstraction === name),
  );
const takesCore = ({ name }: Item): boolean => name.startsWith("via");

/** What a builder asks for, in the order in which its name has them. */
function needsOf(builder: Item): ReturnType<Item["needs"]> {
  const place = (name: string): number => builder.name.toLowerCase().indexOf(name.toLowerCase()) >>> 0;
  return builder.needs().toSorted((a, b) => place(a.name) - place(b.name));
}

/** A signature without the slots `E` and `R`, and on one line if it then fits. */
function withoutSlots(signature: string): string {
  const short = signature
    .replace(/, (?:[ER]\d?|never|unknown)(?: [|&] [ER]\d?)*(?=[,>])/g, "")
    .replace(/<[ER]>/g, "")
    .replaceAll("Kind<F>", "Kind<F, never>");
  return short.replace(/\(\n {2}([\s\S]*?),\n\)(.*)/g, (long, parameters, rest) => {
    const line = `(${parameters.replaceAll("\n ", "")})${rest}`;
    return line.length <= 60 ? line : long;
  });
}

/** The types of what one builder asks for. Slots that only pass through are left out. */
function minimalCore({ name, family, members: own }: Abstraction, module: Module): string {
  const all = buildersIn(module, name);
  const isCapability = family === "capability";
  // The course builds an Applicative from `lift2`, and a capability on top of a Monad.
  const forms = isCapability ? [/^overMonad$/] : [/^via(Pure|Map)AndLift2$/, /^via/, /^over.*Via/, /^over/];
  const builder = forms.flatMap((form) => all.filter((each) => form.test(each.name)))[0];
  if (!builder) throw new Error(`Make.${name} has no builder that takes a minimal core`);
  // A capability's builder takes its members with their type parameters erased, which would teach nothing.
  const needs = isCapability
    ? own
        .filter(({ part }) => part === "Core")
        .map(({ item }) => ({ name: item.name, signature: item.signature().replace(" extends Fixed", "") }))
    : needsOf(builder);
  const names = listed(needs.map((each) => code(each.name)));
  const passesSlots = family === "covariant" || name === "MonadState" || name === "MonadWriter";
  const types = needs.map(({ signature }) => (passesSlots ? withoutSlots(signature) : signature)).join("\n");
  return blocks(
    takesCore(builder)
      ? `You write ${names}:`
      : `You give ${code(builder.name)} a weaker module, and write ${names}:`,
    ['<div class="signature">', fence(types), "</div>"],
    types.includes("Kind<") &&
      (passesSlots
        ? "Read `Kind<F, A>` as your type, holding an `A`: for arrays it is `A[]`. The slots for errors and environments are left out here."
        : "Read `Kind<F, A, E, R>` as your type, with `A` for what it gives, `E` for its errors or its first side, and `R` for what it takes."),
    types.includes("…") && "`…` stands for a slot that the compiler works out from your type.",
  );
}

function inCourse({ name }: Abstraction, chapters: readonly Chapter[]): string {
  const own = chapters.filter(({ abstractions }) => abstractions.includes(name));
  const links = own.map(
    ({ page, exercises }) =>
      `[${titleOf(page)}](../${page})${exercises.length > 0 ? ` ([exercises](../${page}#exercises))` : ""}`,
  );
  return links.length > 0 ? `**In the course:** ${listed(links)}.` : "";
}

function builders({ name }: Abstraction, module: Module): string {
  const link = (builder: Item): string =>
    `[${code(builder.name)}](../reference/${module.page}#${anchorOf(builder.name)})`;
  const whole = buildersIn(module, name);
  const [cores, others] = [whole.filter(takesCore), whole.filter((item) => !takesCore(item))];
  return blocks(
    "## How to build one",
    cores.length > 0 && `Give a builder of \`Make.${name}\` one minimal core, and it derives the rest.`,
    table(
      ["You write", "Builder"],
      cores.map((item) => [listed(needsOf(item).map((each) => code(each.name))), link(item)]),
    ),
    whole[0].examples.slice(0, 1).map((example) => fence(example)),
    others.length > 0 && `These builders of \`Make.${name}\` start from other modules.`,
    table(
      ["Builder", "What it does"],
      others.map((item) => [link(item), firstSentence(item.text)]),
    ),
  );
}

function members(abstraction: Abstraction): string {
  const own = abstraction.members.map(({ part, item }) => {
    const parameters = item.parameters();
    const usage =
      part === "Infix" ? parameters.slice(1, -1).replace(", ", ` ${item.name} `) : item.name + parameters;
    return [code(usage), part, firstSentence(item.text)];
  });
  // Two ancestors may each bring a member of one name.
  const seen = new Set<string>();
  const inherited = ancestorsOf(abstraction).map((ancestor) => {
    const names = ancestor.members
      .map(({ item }) => item.name)
      .filter((name) => !seen.has(name) && seen.add(name));
    return names.length > 0
      ? `- From ${linkTo(ancestor, "#what-you-get")}: ${names.map(code).join(", ")}\n`
      : "";
  });
  return blocks(
    "## What you get",
    table(["Member", "Part", "What it does"], own),
    inherited.join("").trimEnd(),
    `The signatures are in [the reference](../reference/make/${kebab(abstraction.name)}.md).`,
  );
}

/** The functions of the file that defines the abstraction, each with its comment. */
function derivations({ spec, parents: weaker }: Abstraction): string {
  // The builders mirror the folders and file names of the specs.
  const file = spec.replace("/specs/", "/make/");
  const source = ts.createSourceFile(
    file,
    readFileSync(join(root, file), "utf8"),
    ts.ScriptTarget.Latest,
    true,
  );
  const functions = source.statements
    .filter(ts.isFunctionDeclaration)
    .map((each) => each.getFullText().trim());
  const parents = listed(weaker.map((parent) => linkTo(parent, "#how-it-is-derived")));
  return blocks(
    "## How it is derived",
    functions.length === 0
      ? `It derives nothing of its own${parents && `: see ${parents}`}.`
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
  const ancestors = ancestorsOf(abstraction).map((each) => linkTo(each, "#laws"));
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
  stronger: readonly Abstraction[],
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
  const [modules, chapters] = [modulesOf(library), readChapters()];
  for (const { page, abstractions } of chapters) {
    const unknown = abstractions.find((name) => !all.some((each) => each.name === name));
    if (unknown) console.warn(`docs/${page} names ${unknown}, which is not an abstraction`);
  }

  function page(abstraction: Abstraction): string {
    const { name, text, parents } = abstraction;
    const stronger = all.filter((each) => each.parents.includes(abstraction));
    const nodes = [...parents, abstraction, ...stronger];
    const module = modules.find((each) => each.name === `Make.${name}`);
    if (!module) throw new Error(`There is no Make.${name}`);
    const [purpose, ...details] = text.split("\n\n");
    return blocks(
      `# ${name}`,
      purpose,
      minimalCore(abstraction, module),
      details,
      inCourse(abstraction, chapters),
      nodes.length > 1 && diagram({ label: `${name} and its neighbours`, nodes, current: name }),
      builders(abstraction, module),
      members(abstraction),
      derivations(abstraction),
      laws(abstraction),
      instances(abstraction, stronger, modules),
    );
  }

  const map = blocks(
    "# The map",
    `Each of the ${all.length} abstractions is a small set of functions that obey some laws. An arrow leads from one to a stronger one, which has all its members and is accepted wherever it is. Choose a box to see what it is for, what you must write, and what you get.`,
    Object.entries(families).map(([family, label]) => {
      const own = all.filter((each) => each.family === family);
      const nodes = [...new Set(own.flatMap((each) => [...each.parents, each]))];
      return own.length > 0 && [`## ${label}`, diagram({ label, nodes })];
    }),
    "## All of them, in a line each",
    table(
      ["Abstraction", "What it is"],
      all
        .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
        .map((each) => [linkTo(each), firstSentence(each.text)]),
    ),
  );
  return new Map([
    ["abstractions/index.md", map],
    ...all.map((each): [string, string] => [`abstractions/${kebab(each.name)}.md`, page(each)]),
  ]);
}
