// Rollup puts a whole module in one output file, with all that the module imports. So one builder that Option needs
// would bring its siblings along, and theirs. This plugin shows Rollup each declaration as a module of its own.
import { readFileSync } from "node:fs";
import { parseAst } from "rollup/parseAst";

const isImportOrExport = ({ type, declaration }) => /^(Import|Export)/.test(type) && !declaration;

/** The names that a statement declares, if it does nothing else and they cannot be assigned to. */
function namesOf(node) {
  if (/^(Function|Class)Declaration$/.test(node.type)) return [node.id.name];
  const ids = node.kind === "const" ? node.declarations.map(({ id }) => id) : [];
  return ids.length > 0 && ids.every(({ name }) => name) ? ids.map(({ name }) => name) : undefined;
}

/** The modules that stand for the module `id`, as pairs of an id and a text. */
function partsOf(id, code) {
  const { body } = parseAst(code);
  const declarations = body.filter((node) => !isImportOrExport(node));
  if (declarations.length < 2 || !declarations.every(namesOf)) return [[id, code]];
  const textOf = (nodes) => nodes.map(({ start, end }) => code.slice(start, end)).join("\n");
  const imports = textOf(body.filter(({ type }) => type === "ImportDeclaration"));
  const idOf = (part) => JSON.stringify(`${id}?${part}`);
  // The parts reach one another through `all`, which lists them in order. So they run in that order.
  const importOf = (nodes) => `import { ${nodes.flatMap(namesOf)} } from ${idOf("all")};`;
  return [
    [id, `${textOf(body.filter(isImportOrExport))}\n${importOf(declarations)}`],
    [`${id}?all`, declarations.map((_, index) => `export * from ${idOf(index)};`).join("\n")],
    ...declarations.map((node, index) => {
      // It stays on its line, so that the module's source map holds for it.
      const inPlace = code.slice(0, node.start).replace(/.+/g, "") + textOf([node]);
      const others = importOf(declarations.filter((other) => other !== node));
      return [`${id}?${index}`, `${inPlace}\n${imports}\n${others}\nexport { ${namesOf(node)} };`];
    }),
  ];
}

/** Loads built files with their maps, and splits those for which `isSplit(id)` holds. */
export function byDeclaration(isSplit) {
  const parts = new Map();
  return {
    name: "by-declaration",
    resolveId: (id) => (parts.has(id) ? id : null),
    load(id) {
      if (!parts.has(id)) {
        const [code, map] = [id, `${id}.map`].map((file) => readFileSync(file, "utf8"));
        for (const [part, text] of isSplit(id) ? partsOf(id, code) : [[id, code]])
          parts.set(part, { code: text, map });
      }
      return parts.get(id);
    },
  };
}
