import ts from "typescript";
import { type Compiler, type Problem, problemsIn } from "./compiler.js";
import { answerPath, checksPath, type Exercise } from "./exercise.js";
import type { Finding } from "./verdict.js";

const errorsShown = 3;
const linesOfMessage = 3;

function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

const at = (node: ts.Node, message: string): Problem => ({ from: node.getStart(), to: node.end, message });

/** The ways to switch the compiler off, each by its name. */
function escapesIn(file: ts.SourceFile): Problem[] {
  const directives = Array.from(
    file.text.matchAll(/\/[/*][\s/*]*(@ts-(?:ignore|nocheck|expect-error))/g),
    (found) => ({
      from: found.index,
      to: found.index + found[0].length,
      message: found[1],
    }),
  );
  const casts = nodesOf(file).flatMap((node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) return [at(node, "any")];
    const target = ts.isAssertionExpression(node) ? node.type.getText() : "";
    return target === "never" || target === "unknown" ? [at(node, `as ${target}`)] : [];
  });
  return [...directives, ...casts];
}

/** The compiler's own words for a `yield $(step)` fill a screen, and point at the whole block. */
function missingStars(file: ts.SourceFile): Problem[] {
  return nodesOf(file)
    .filter((node) => ts.isYieldExpression(node) && /^yield\s*\$\(/.test(node.getText()))
    .map((node) => at(node, "Write yield* $(…), with a star. A plain yield does not give the step's value."));
}

const constructors =
  /^(Option|Result|Either|Validate|Validation|Try)\.(some|none|ok|error|left|right|valid|invalid)$/;

/** Whether an expression spells out a value, and computes nothing. */
function isSpelledOut(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isSpelledOut);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isSpelledOut);
  if (ts.isPropertyAssignment(node)) return isSpelledOut(node.initializer);
  if (ts.isCallExpression(node)) return [node.expression, ...node.arguments].every(isSpelledOut);
  if (ts.isPrefixUnaryExpression(node)) return isSpelledOut(node.operand);
  if (ts.isAsExpression(node) || ts.isParenthesizedExpression(node)) return isSpelledOut(node.expression);
  const text = node.getText();
  return (
    ts.isLiteralExpression(node) ||
    /^(true|false|null|undefined|NaN|Infinity)$/.test(text) ||
    constructors.test(text)
  );
}

/** A prediction is named once, where it is declared as a constant with its value. */
function computedPredictions(file: ts.SourceFile): Problem[] {
  return nodesOf(file)
    .filter((node) => ts.isIdentifier(node) && node.text.startsWith("prediction"))
    .filter(
      ({ parent }) =>
        !(ts.isVariableDeclaration(parent) && parent.initializer && isSpelledOut(parent.initializer)),
    )
    .map((node) => at(node, "Write the value out in full. Code that works it out is no prediction."));
}

function described(title: string, text: string, { from, message }: Problem): Finding {
  const line = text.slice(0, from).split("\n").length;
  return {
    title,
    rows: [
      [`line ${line}`, text.split("\n")[line - 1].trim()],
      ["problem", message.split("\n").slice(0, linesOfMessage).join("\n")],
    ],
  };
}

const parsed = (text: string): ts.SourceFile =>
  ts.createSourceFile("file.ts", text, ts.ScriptTarget.Latest, true);

/** What is wrong with an answer before it is run: in its own types, or in how the checks use it. */
export function typeErrorsOf(compiler: Compiler, exercise: Exercise, source: string): Finding[] {
  const { id, files, solution, kind } = exercise;
  compiler.write({ ...files, [answerPath(id)]: source });
  const file = parsed(source);

  const needed = escapesIn(parsed(solution)).map(({ message }) => message);
  const escapes = escapesIn(file)
    .filter(({ message }) => !needed.includes(message))
    .map((each) => ({
      ...each,
      message: `${each.message} hides mistakes from the compiler. Do without it.`,
    }));
  const [star] = missingStars(file);
  if (star) return [described("A star is missing", source, star)];
  const own = [
    ...problemsIn(compiler, answerPath(id)).map((each) => described("Type error", source, each)),
    ...escapes.map((each) => described("The types are switched off", source, each)),
    ...(kind === "predict" ? computedPredictions(file) : []).map((each) =>
      described("Not a prediction", source, each),
    ),
  ];
  // One line can have the same error twice.
  const distinct = new Map(own.map((each) => [JSON.stringify(each), each]));
  if (own.length > 0) return [...distinct.values()].slice(0, errorsShown);
  return problemsIn(compiler, checksPath(id))
    .slice(0, 1)
    .map((each) => described("This line of the checks does not fit your types", files[checksPath(id)], each));
}
