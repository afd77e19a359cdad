import ts from "typescript";
import { type IsPublic, printType } from "./print-type.js";

const flags =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.IgnoreErrors;
const lineWidth = 92;

interface Form {
  readonly code: string;
  readonly parameters: string;
}

/** Where a callback's whole return type is taken apart, an overload repeats an earlier one for the compiler's sake. */
function isFallback(form: Form, earlier: readonly Form[]): boolean {
  const takesApart = ({ code }: Form): boolean => /\b(ValueOf|ErrorOf|NeedsOf)</.test(code);
  return earlier.some(
    (other) =>
      other.code === form.code ||
      (other.parameters === form.parameters && (takesApart(other) || takesApart(form))),
  );
}

/** Each calling form of a function, or the type of any other value. */
export function signaturesOf(
  name: string,
  type: ts.Type,
  checker: ts.TypeChecker,
  isPublic: IsPublic,
): string {
  const text = (node: ts.Node): string => printType(node, checker, isPublic);
  const named = (keyword: string): string =>
    /^[\w$]+$/.test(name) ? `${keyword} ${name}` : JSON.stringify(name);

  function formOf(call: ts.Signature): Form {
    const node = checker.signatureToSignatureDeclaration(call, ts.SyntaxKind.CallSignature, undefined, flags);
    const { typeParameters = [], parameters, type: result } = node as ts.CallSignatureDeclaration;
    const head =
      named("function") + (typeParameters.length > 0 ? `<${typeParameters.map(text).join(", ")}>` : "");
    const [taken, given] = [parameters.map(text), text(result as ts.Node)];
    const oneLine = `${head}(${taken.join(", ")}): ${given}`;
    const fits = oneLine.length <= lineWidth || taken.length === 0;
    return {
      code: fits ? oneLine : `${head}(\n${taken.map((each) => `  ${each},\n`).join("")}): ${given}`,
      parameters: call.parameters.map((each) => each.name).join(),
    };
  }

  const calls = type.getCallSignatures();
  if (calls.length === 0) {
    const keys = type.getProperties().map((key) => JSON.stringify(key.name));
    const printed =
      name === "Infix"
        ? `{ ${keys.join(", ")} }`
        : text(checker.typeToTypeNode(type, undefined, flags) as ts.Node);
    return `${named("const")}: ${printed}`;
  }

  const forms = calls.map(formOf).filter((form, i, all) => !isFallback(form, all.slice(0, i)));
  // `pipe` and its like have a form for each number of stages.
  const shown = forms.length > 8 ? forms.slice(0, 3) : forms;
  const rest = shown === forms ? [] : [`// and ${forms.length - shown.length} more forms like these`];
  return [...shown.map(({ code }) => code), ...rest].join("\n");
}

function classOf(node: ts.ClassDeclaration): string {
  const fields = node.members
    .filter(ts.isPropertyDeclaration)
    .map((field) => `  ${field.getFullText().trim()}\n`);
  const heritage = node.heritageClauses?.map((clause) => ` ${clause.getText()}`).join("") ?? "";
  return `class ${node.name?.text}${heritage} {\n${fields.join("")}}`;
}

/** A type as it is written in the source. With `headOnly`, an interface is cut to its name and its parameters. */
export function declarationOf(symbol: ts.Symbol, headOnly: boolean): string {
  const declarations = symbol.declarations ?? [];
  const node = declarations.find(ts.isInterfaceDeclaration) ?? declarations.find(ts.isTypeAliasDeclaration);
  if (!node) return declarations.filter(ts.isClassDeclaration).map(classOf).join("\n");
  const parameters = node.typeParameters?.map((each) => each.getText()).join(", ");
  const head = `interface ${symbol.name}${parameters ? `<${parameters}>` : ""}`;
  const whole = node.getText().replace(/^export /, "");
  // A field whose name starts with a tilde is for the compiler alone.
  const isOpaque = whole.includes('readonly "~');
  return ts.isInterfaceDeclaration(node) && (headOnly || isOpaque) ? head : whole;
}
