import type { Abstraction } from "./definitions.js";
import { type Item, isModuleType, type Library } from "./library.js";
import { blocks, code, fence, firstSentence, kebab, listed, type Pages, table } from "./markdown.js";
import { anchorOf, exportsOf, type Module, modulesOf } from "./modules.js";

function entry(item: Item, title: string, anchor: string): string {
  const signature = item.signature();
  // `Store.over` and its like give a module that is described with its transformer.
  const layer = title.startsWith("Make.") ? undefined : /: Make\.(\w+)\.Module</.exec(signature)?.[1];
  return blocks(
    `### ${/^[\w.]+$/.test(title) ? title : code(title)} {#${anchor}}`,
    item.text,
    ['<div class="signature">', fence(signature), "</div>"],
    item.examples.map((example) => fence(example)),
    layer && `Its functions are listed under [Make.${layer}.Module](make/${kebab(layer)}.md#Module).`,
  );
}

const section = (title: string, ...content: (string | readonly string[])[]): string =>
  blocks(...content) && blocks(`## ${title} {#all-${title.toLowerCase()}}`, ...content);

/** An instance that needs no more than a line in a table. */
const isPlainInstance = (item: Item): boolean =>
  item.kind === "value" &&
  item.examples.length === 0 &&
  item.instances()[0]?.path === "" &&
  /^[A-Z]/.test(item.name);

function instanceTable(items: readonly Item[], owner: string, toDocs: string): string {
  return table(
    ["Instance", "What it does"],
    items.map((item) => {
      const page = `${toDocs}abstractions/${kebab(item.instances()[0].abstraction)}.md`;
      return [`[${code(owner + item.name)}](${page})`, item.text];
    }),
  );
}

/** What a function such as `State.over` gives. The members that it has as a Monad are on that page. */
function moduleType(item: Item, owner: string, toDocs: string): string {
  const own = item.members.filter(({ file }) => !file.startsWith("packages/specs/"));
  const instances = own.filter(isPlainInstance);
  const flat = instances.filter(({ name }) =>
    item.members.some(({ file }) => file.endsWith(`/${kebab(name)}.ts`)),
  );
  const links = flat.map(({ name }) => `[${name}](${toDocs}abstractions/${kebab(name)}.md)`);
  return blocks(
    `## ${owner}.${item.name} {#${anchorOf(item.name)}}`,
    item.text,
    fence(item.signature()),
    links.length > 0 && `It also has the members of ${listed(links)}.`,
    instances.length > 0 &&
      `Its instances are ${listed(instances.map(({ name }) => `[${code(name)}](${toDocs}abstractions/${kebab(name)}.md)`))}.`,
    own
      .filter((member) => !instances.includes(member))
      .map((member) => entry(member, member.name, anchorOf(item.name, member.name))),
  );
}

function specMembers({ name, members }: Abstraction): string[] {
  return members.map(({ item }) => entry(item, `${name}.${item.name}`, anchorOf("member", item.name)));
}

function modulePage({ name, entry: subpath, page, items }: Module, abstraction?: Abstraction): string {
  const toDocs = page.includes("/") ? "../../" : "../";
  const [root, short = root] = name.split(".");
  const types = items.filter(({ kind }) => kind === "type");
  const main = types.find((type) => type.name === short);
  const instances = items.filter(isPlainInstance);
  const values = items.filter(
    (item) => (item.kind === "function" || item.kind === "value") && !instances.includes(item),
  );
  const imports = [
    ...(root === "Laws" ? [] : [`import { ${root} } from "preface";`]),
    `${root === "Laws" ? "" : "// or: "}import * as ${root} from "preface/${subpath}";`,
  ];
  const described = (item: Item, anchor = anchorOf(item.name)): string =>
    entry(item, `${name}.${item.name}`, anchor);
  return blocks(
    "---\noutline: [2, 3]\n---",
    `# ${name} {#module}`,
    main?.text,
    abstraction &&
      `${firstSentence(abstraction.text)} Its laws and instances are on [its page of the map](${toDocs}abstractions/${kebab(abstraction.name)}.md).`,
    fence(imports.join("\n")),
    section(
      root === "Make" ? "Builders" : "Functions",
      values.map((item) => described(item)),
    ),
    types.filter(isModuleType).map((item) => moduleType(item, name, toDocs)),
    section("Instances", instanceTable(instances, `${name}.`, toDocs)),
    abstraction &&
      section(
        "Members",
        `What a built ${abstraction.name} has, beyond the members of the abstractions that it builds on. Leave out the first argument to get a function for \`pipe\`.`,
        specMembers(abstraction),
      ),
    section(
      "Types",
      types.filter((item) => !isModuleType(item)).map((item) => described(item, anchorOf("type", item.name))),
    ),
  );
}

function specsPage(library: Library, abstractions: readonly string[]): string {
  const others = exportsOf(library, "specs").filter(({ name }) => !abstractions.includes(name));
  return blocks(
    "---\noutline: [2, 3]\n---",
    "# Specs",
    "The types that all modules share. There is no code here to run.",
    fence('import type { HKT, Kind, Specs } from "preface";'),
    "## Abstractions",
    "`Specs.Monad<F>` is the type of a whole module, and `Specs.Monad.Core<F>`, `.Operation<F>`, `.Infix<F>` and `.Syntax<F>` are its parts. `Specs.Monad.WithPureAndBind<F>` is what one builder asks for. Each abstraction's members are listed with its builders:",
    `${abstractions.map((name) => `[${name}](make/${kebab(name)}.md)`).join(", ")}.`,
    "## Types",
    others.map((item) => entry(item, `Specs.${item.name}`, anchorOf(item.name))),
  );
}

function indexPage(modules: readonly Module[], abstractions: readonly string[]): string {
  const short = ({ name }: Module): string => name.replace("Make.", "");
  const link = (module: Module): string => `[${short(module)}](${module.page})`;
  const about = (module: Module): string => {
    const main = module.items.find(({ kind, name }) => kind === "type" && name === short(module));
    const names = module.items.filter(({ kind }) => kind !== "type").map(({ name }) => code(name));
    return (
      firstSentence(main?.text ?? "") || `${names.slice(0, 6).join(", ")}${names.length > 6 ? ", …" : ""}`
    );
  };
  const rows = (some: readonly Module[]): string =>
    table(
      ["Module", "What it holds"],
      some.map((each) => [link(each), about(each)]),
    );
  const builders = modules.filter(({ entry }) => entry === "make");
  const isAbstraction = (module: Module): boolean => abstractions.includes(short(module));
  return blocks(
    "# Reference",
    "Every public name, with its doc comment. The tests run each example, and compare the result with what follows `// =>`.",
    "Most functions have two forms: `map(option, f)` takes the data first, and `map(f)` gives a function for [`pipe`](fun.md#pipe). Signatures here leave out what only steers inference: the defaults of type parameters, and overloads that repeat a form. `…` stands for a type that the compiler works out from your arguments: your editor shows it.",
    "## Standard library",
    rows(modules.filter(({ entry }) => entry !== "make" && entry !== "laws")),
    "## Make",
    "The builders of each abstraction on [the map](../abstractions/index.md):",
    `${builders.filter(isAbstraction).map(link).join(", ")}.`,
    "Transformers, free structures and other constructions:",
    rows(builders.filter((module) => !isAbstraction(module))),
    "## Laws and types",
    "[Laws](laws.md) checks a module against the laws of its abstraction. [Specs](specs.md) has `HKT`, `Kind` and the type of each abstraction.",
  );
}

export function referencePages(library: Library, all: readonly Abstraction[]): Pages {
  const abstractions = all.map(({ name }) => name).sort();
  const modules = modulesOf(library);
  return new Map([
    ["reference/index.md", indexPage(modules, abstractions)],
    ["reference/specs.md", specsPage(library, abstractions)],
    ...modules.map((module): [string, string] => [
      `reference/${module.page}`,
      modulePage(
        module,
        all.find(({ name }) => module.name === `Make.${name}`),
      ),
    ]),
  ]);
}
