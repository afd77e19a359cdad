import ts from "typescript";

export type IsPublic = (symbol: ts.Symbol) => boolean;

/** Stands for a type that would tell a reader nothing: an unexported helper, or a computation on types. */
const elided = "…";

/** Helpers that a reader can take for their last argument. */
const standsForLast = new Set(["NoInfer", "FromArguments", "Slot"]);

const { factory } = ts;
const printer = ts.createPrinter({ removeComments: true });
const nowhere = ts.createSourceFile("", "", ts.ScriptTarget.Latest);

const fileOf = (symbol: ts.Symbol): string => symbol.declarations?.[0]?.getSourceFile().fileName ?? "";
const isOurs = (symbol: ts.Symbol): boolean =>
  !fileOf(symbol).includes("/node_modules/") && !(symbol.flags & ts.SymbolFlags.TypeParameter);
const verbatim = (code: string): ts.TypeNode => factory.createTypeReferenceNode(code);

/** The name that a user writes: `Specs.Monad.Core`, where the compiler prints `Core`. */
function publicName(symbol: ts.Symbol): string {
  const scope = symbol.declarations?.[0]?.parent;
  const name = scope && ts.isModuleBlock(scope) ? `${scope.parent.name.text}.${symbol.name}` : symbol.name;
  const layer = /packages\/make\/src\/transformer\/(\w)(\w+)-t\.ts$/.exec(fileOf(symbol));
  if (layer && name === "Module") return `Make.${layer[1].toUpperCase()}${layer[2]}T.Module`;
  return /packages\/specs\/src\/\w+\//.test(fileOf(symbol)) ? `Specs.${name}` : name;
}

/** What a helper such as `Show<A>` stands for, if that is short and names no other helper. */
function spelledOut(symbol: ts.Symbol, args: readonly string[]): string | undefined {
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (!alias || (alias.typeParameters?.length ?? 0) !== args.length) return undefined;
  const actual = new Map(alias.typeParameters?.map(({ name }, i) => [name.text, args[i]]));
  const body = alias.type.getText();
  const names = body.match(/\b[A-Z]\w*/g) ?? [];
  const isKnown = (name: string): boolean =>
    actual.has(name) || /^(Promise|PromiseLike|Awaited|Date)$/.test(name);
  const isPlain = /^[^\n{?]{1,70}$/.test(body) && !/\]\[/.test(body) && names.every(isKnown);
  return isPlain ? body.replace(/\b[A-Z]\w*/g, (name) => actual.get(name) ?? name) : undefined;
}

/** Prints a type or a parameter, without what is there only to steer inference: defaults, `NoInfer`, `const`. */
export function printType(node: ts.Node, checker: ts.TypeChecker, isPublic: IsPublic): string {
  const text = (part: ts.Node): string => printType(part, checker, isPublic);

  function reference(type: ts.TypeReferenceNode, isOperand: boolean): ts.Node {
    const name = ts.isQualifiedName(type.typeName) ? type.typeName.right : type.typeName;
    const args = type.typeArguments ?? [];
    const last = args.at(-1);
    if (last && standsForLast.has(name.text)) return simplify(last, isOperand);
    // The compiler leaves the symbol on each name that it makes up, though its types do not say so.
    const { symbol: named } = name as { symbol?: ts.Symbol };
    const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    const printed = args.map(text);
    if (symbol && isOurs(symbol) && !isPublic(symbol)) {
      const body = spelledOut(symbol, printed) ?? elided;
      return verbatim(isOperand && /=>|\|/.test(body) ? `(${body})` : body);
    }
    return factory.createTypeReferenceNode(
      symbol && isOurs(symbol) ? publicName(symbol) : type.typeName,
      printed.map(verbatim),
    );
  }

  /** `{ a } & { a; b }` as `{ a; b }`. */
  function merged(literals: readonly ts.TypeLiteralNode[]): ts.Node {
    const members = new Map(
      literals.flatMap(({ members }) => members.map((member) => [text(member), member])),
    );
    return factory.createTypeLiteralNode([...members.values()]);
  }

  function simplify(part: ts.Node, isOperand = false): ts.Node {
    if (ts.isTypeReferenceNode(part)) return reference(part, isOperand);
    if (ts.isConditionalTypeNode(part)) return verbatim(elided);
    const isOperator =
      ts.isArrayTypeNode(part) || ts.isUnionTypeNode(part) || ts.isIntersectionTypeNode(part);
    const simpler = ts.visitEachChild(part, (child) => simplify(child, isOperator), undefined);
    if (ts.isIntersectionTypeNode(simpler) && simpler.types.every(ts.isTypeLiteralNode))
      return merged(simpler.types.filter(ts.isTypeLiteralNode));
    if (ts.isTypeParameterDeclaration(simpler)) {
      const constraint =
        simpler.constraint && text(simpler.constraint) !== elided ? simpler.constraint : undefined;
      return factory.createTypeParameterDeclaration(undefined, simpler.name, constraint);
    }
    if (ts.isParameter(simpler) && simpler.questionToken && simpler.type) {
      const type = text(simpler.type).replace(/^\((.*)\) \| undefined$| \| undefined$/, "$1");
      return factory.createParameterDeclaration(
        undefined,
        undefined,
        simpler.name,
        simpler.questionToken,
        verbatim(type),
      );
    }
    return simpler;
  }

  return printer
    .printNode(ts.EmitHint.Unspecified, simplify(node), nowhere)
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }");
}
