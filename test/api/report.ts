import { join, relative } from "node:path";
import ts from "typescript-5";
import { root } from "../support/project.js";

const dist = join(root, "packages/preface/dist");
const printer = ts.createPrinter({ removeComments: true });
const byName = (a, b) => (a.name < b.name ? -1 : 1);

function textOf(declaration) {
  return printer
    .printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())
    .replace(/^(export |declare )+/, "")
    .replace(/\s+/g, " ");
}

/**
 * The public API of the built package, one declaration to a line: every export of the `entries`, and then every
 * type that those mention and no entry exports.
 */
export function apiReport(entries) {
  const files = entries.map((entry) => join(dist, "preface", `${entry}.d.cts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], strict: true });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isOurs = (node) => node.getSourceFile().fileName.startsWith(dist);
  const isTopLevel = (node) =>
    ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : (node.parent ?? node));

  const exported = new Set();
  const mentioned = new Set();
  function noteMentions(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const declaration of (symbol && resolved(symbol).declarations) || []) {
      if (isOurs(declaration) && !ts.isSourceFile(declaration) && isTopLevel(declaration))
        mentioned.add(declaration);
    }
    node.forEachChild(noteMentions);
  }

  function linesOf(module, path) {
    return checker
      .getExportsOfModule(module)
      .toSorted(byName)
      .flatMap((symbol) => {
        const name = `${path}${symbol.name}`;
        return resolved(symbol).declarations.flatMap((declaration) => {
          if (ts.isSourceFile(declaration) || ts.isNamespaceImport(declaration)) {
            const isEntry = ts.isNamespaceImport(declaration) || files.includes(declaration.fileName);
            return isEntry ? [`${name}  module`] : linesOf(resolved(symbol), `${name}.`);
          }
          exported.add(declaration);
          noteMentions(declaration);
          const members = ts.isModuleDeclaration(declaration) ? declaration.body.statements : [declaration];
          return members.map((member) => `${name}  ${textOf(member)}`);
        });
      });
  }

  const sections = entries.map((entry, index) => {
    const lines = linesOf(checker.getSymbolAtLocation(program.getSourceFile(files[index])), "");
    return [`# ${entry === "index" ? "preface" : `preface/${entry}`}`, ...lines].join("\n");
  });
  for (const declaration of mentioned) noteMentions(declaration);
  const hidden = [...mentioned]
    .filter((declaration) => !exported.has(declaration))
    .map(
      (declaration) =>
        `${relative(dist, declaration.getSourceFile().fileName).replace(".d.cts", "")}  ${textOf(declaration)}`,
    );
  return `${[...sections, ["# Mentioned above, and not exported", ...hidden.sort()].join("\n")].join("\n\n")}\n`;
}
