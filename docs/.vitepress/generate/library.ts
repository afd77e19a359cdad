import { join } from "node:path";
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import ts from "typescript";
import { entryPoints, filesUnder, root, withSlashes } from "../site/paths.js";
import { type Prose, proseOf } from "./prose.js";
import { declarationOf, signaturesOf } from "./signatures.js";

/** One public name, with its doc comment. */
export interface Item extends Prose {
  readonly name: string;
  readonly kind: "namespace" | "function" | "value" | "type";
  /** The file that declares it, from the repository's root. */
  readonly file: string;
  readonly members: readonly Item[];
  /** Its calling forms, or its declaration, as TypeScript. */
  signature(): string;
  /** What follows its name in a call: `(m, f)`, `(monad)(ta, f)`, or nothing for a value. */
  parameters(): string;
  /** The members that its last argument must have, each with its signature. */
  needs(): readonly { readonly name: string; readonly signature: string }[];
  /** What an interface extends, as it is written. */
  readonly bases: readonly string[];
  /** The abstractions that it is, gives or holds. `path` leads from its name to each: `(…).Monad`. */
  instances(): readonly { readonly abstraction: string; readonly path: string }[];
}

/** What each entry point exports, by the name of its file: `option`, `make`, `specs`. */
export type Library = ReadonlyMap<string, readonly Item[]>;

const fileOf = (symbol: ts.Symbol | undefined): string =>
  symbol?.declarations?.[0]?.getSourceFile().fileName.slice(root.length) ?? "";

/** `Monad` for a `Specs.Monad<F>`, and `Selective` for a `Specs.Selective.FromMonad<F>`. */
function abstractionOf(type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  if (!symbol || !/^packages\/specs\/src\/\w+\//.test(fileOf(symbol)) || !type.getProperty("Core"))
    return undefined;
  const scope = symbol.declarations?.[0].parent;
  return scope && ts.isModuleBlock(scope) ? scope.parent.name.text : symbol.name;
}

function instancesIn(type: ts.Type, checker: ts.TypeChecker, path = ""): ReturnType<Item["instances"]> {
  const abstraction = abstractionOf(type);
  if (abstraction) return [{ abstraction, path }];
  const [call] = type.getCallSignatures();
  if (call) {
    const parameters = call.parameters.map(({ name }) => name).join(", ");
    // A function that gives functions of its own type would never end.
    return path.split("(").length > 2
      ? []
      : instancesIn(call.getReturnType(), checker, `${path}(${parameters})`);
  }
  if (path.includes(".")) return [];
  return type
    .getProperties()
    .filter(({ name }) => /^[A-Z]/.test(name))
    .flatMap((member) => instancesIn(checker.getTypeOfSymbol(member), checker, `${path}.${member.name}`));
}

/** What a function gives, if it takes a module in a call of its own, as `traverse` does. */
function afterModule(type: ts.Type | undefined): ts.Type | undefined {
  const [call] = type?.getCallSignatures() ?? [];
  const takesModule = /^(monad|applicative|[A-Z])$/.test(
    call?.parameters.map(({ name }) => name).join() ?? "",
  );
  return takesModule ? call.getReturnType() : undefined;
}

function parametersOf(type: ts.Type | undefined): string {
  const [call] = type?.getCallSignatures() ?? [];
  return call
    ? `(${call.parameters.map(({ name }) => name).join(", ")})${parametersOf(afterModule(type))}`
    : "";
}

function requiredMembers(type: ts.Type | undefined, checker: ts.TypeChecker): ts.Symbol[] {
  const last = type?.getCallSignatures()[0]?.parameters.at(-1);
  const members = last ? checker.getTypeOfSymbol(last).getProperties() : [];
  return members.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
}

const basesOf = ({ declarations = [] }: ts.Symbol): string[] =>
  declarations
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ heritageClauses }) => heritageClauses?.[0].types.map((base) => base.getText()) ?? []);

/** TypeDoc's reading of the entry points, with the compiler's symbol for each declaration in it. */
async function convert() {
  const app = await Application.bootstrap({
    entryPoints: filesUnder(entryPoints)
      .filter((file) => file !== "index.ts")
      .map((file) => withSlashes(join(entryPoints, file))),
    tsconfig: join(root, "tsconfig.json"),
    readme: "none",
    sort: ["source-order"],
    disableSources: true,
    excludeExternals: true,
    // TypeDoc's own model of each type would go unused, and is most of its work.
    maxTypeConversionDepth: 0,
    // `pnpm typecheck` does that, with a faster compiler.
    skipErrorChecking: true,
    logLevel: "Error",
  });
  const symbols = new Map<Reflection, ts.Symbol>();
  let checker: ts.TypeChecker | undefined;
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context: Context, reflection: Reflection) => {
    const symbol = context.getSymbolFromReflection(reflection);
    if (symbol) symbols.set(reflection, symbol);
    checker = context.checker;
  });
  const project = await app.convert();
  if (!project || !checker) throw new Error("TypeDoc could not read the library");
  return { project, symbols, checker };
}

/** Reads the public API with TypeDoc. Types are printed by the compiler, which has worked out each `Kind`. */
export async function readLibrary(): Promise<Library> {
  const { project, symbols, checker } = await convert();
  const exported = new Set([...symbols.values()].flatMap((symbol) => symbol.declarations ?? []));
  const isPublic = (symbol: ts.Symbol): boolean =>
    (symbol.declarations ?? []).some((each) => exported.has(each));

  function callsOf(name: string, type: ts.Type): string {
    const [first, next] = [signaturesOf(name, type, checker, isPublic), afterModule(type)];
    return next ? `${first}\n// which gives:\n${signaturesOf(name, next, checker, isPublic)}` : first;
  }

  function itemOf(child: DeclarationReflection): Item {
    const reflection = child.isReference()
      ? (child.getTargetReflectionDeep() as DeclarationReflection)
      : child;
    const symbol = symbols.get(reflection);
    if (!symbol) throw new Error(`TypeDoc gave no symbol for ${reflection.getFullName()}`);
    const isType = reflection.kindOf([
      ReflectionKind.Interface,
      ReflectionKind.TypeAlias,
      ReflectionKind.Class,
    ]);
    const isNamespace = reflection.kindOf(ReflectionKind.SomeModule);
    const type = isType || isNamespace ? undefined : checker.getTypeOfSymbol(symbol);
    const members = (reflection.children ?? [])
      .filter(({ name, kind }) => !/^(~|\[|__)/.test(name) && kind !== ReflectionKind.Constructor)
      .map(itemOf);
    return {
      ...proseOf(reflection, type, checker),
      name: child.name,
      kind: isNamespace
        ? "namespace"
        : !type
          ? "type"
          : type.getCallSignatures().length > 0
            ? "function"
            : "value",
      file: fileOf(symbol),
      members,
      signature: () =>
        type
          ? signaturesOf(child.name, type, checker, isPublic)
          : declarationOf(symbol, isModuleType({ members })),
      parameters: () => parametersOf(type),
      needs: () =>
        requiredMembers(type, checker).map((member) => ({
          name: member.name,
          signature: callsOf(member.name, checker.getTypeOfSymbol(member)),
        })),
      bases: basesOf(symbol),
      instances: () => (type ? instancesIn(type, checker) : []),
    };
  }
  return new Map(project.children?.map((entry) => [entry.name, (entry.children ?? []).map(itemOf)]));
}

/** Whether an interface describes a module, such as what `State.over` gives, and not a piece of data. */
export function isModuleType({ members }: Pick<Item, "members">): boolean {
  return members.some(({ name, examples }) => /^[A-Z]\w/.test(name) || examples.length > 0);
}
