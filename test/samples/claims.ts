import { parseSync, Visitor } from "oxc-parser";

/**
 * Rewrites a sample so that it checks what it says of itself. After an expression statement, `// => value`
 * claims its value, and `// throws "text"` that it throws, or rejects, with that text in the message.
 */
export function withClaimsChecked(code, where) {
  const { program, comments, errors } = parseSync("sample.ts", code, { sourceType: "module" });
  if (errors.length > 0) throw new Error(`${where}: ${errors[0].message}`);
  const statements = [];
  new Visitor({ ExpressionStatement: (node) => statements.push(node) }).visit(program);

  let checked = code;
  for (const comment of comments.toReversed()) {
    const [, kind, claim] = comment.value.match(/^ (=>|throws) (.*)$/) ?? [];
    if (!kind) continue;
    const statement = statements.find(
      ({ end }) => end <= comment.start && code.slice(end, comment.start).trim() === "",
    );
    if (!statement) throw new Error(`${where}: "//${comment.value}" does not follow an expression statement`);
    const expression = code.slice(statement.expression.start, statement.expression.end);
    const check =
      kind === "=>"
        ? `__claims.gives(${expression}, ${claim});`
        : `await __claims.throws(async () => (${expression}), ${claim});`;
    checked = checked.slice(0, statement.start) + check + checked.slice(comment.end);
  }
  return checked;
}
