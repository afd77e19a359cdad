import { type Comment, type Expression, type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import { withoutTypes } from "../grader/modules.js";

/**
 * Rewrites a program so that each expression or declaration before a `// =>` goes to `__gives`, and each before a `// throws`
 * to `__throws`. Both get its text first.
 */
export function withResultsShown(source: string): string {
  const code = withoutTypes(source);
  const comments: Comment[] = [];
  /** By where each statement ends: its value, and what names that. */
  const statements = new Map<number, { expression: Expression; name: Node }>();
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module", onComment: comments });
  simple(program, {
    ExpressionStatement: ({ end, expression }) => void statements.set(end, { expression, name: expression }),
    VariableDeclaration({ end, declarations: [{ id, init }] }) {
      if (init) statements.set(end, { expression: init, name: id });
    },
  });

  const edits = comments.flatMap(({ value, start }) => {
    const claim = /^ ?(=>|throws)/.exec(value)?.[1];
    const statement = statements.get(code.slice(0, start).trimEnd().length);
    if (!claim || !statement) return [];
    const { expression, name } = statement;
    const [first, ...more] = code.slice(name.start, name.end).split("\n");
    const text = JSON.stringify(more.length > 0 ? `${first} …` : first);
    const opening = claim === "=>" ? `__gives(${text}, (` : `await __throws(${text}, async () => (`;
    return [
      { at: expression.start, text: opening },
      { at: expression.end, text: "))" },
    ];
  });
  return edits
    .sort((a, b) => b.at - a.at)
    .reduce((whole, { at, text }) => whole.slice(0, at) + text + whole.slice(at), code);
}
