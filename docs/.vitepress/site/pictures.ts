import type { MarkdownRenderer } from "vitepress";
import { drawing } from "./drawing.js";

/** A wider picture would be too small to read on a phone. */
const maxColumns = 48;

/** Shows a `picture` fence as SVG. The rest of the fence's first line is its caption. */
export function pictures(md: MarkdownRenderer): void {
  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info, content, map } = tokens[index];
    const caption = /^picture\b(.*)/.exec(info)?.[1].trim();
    if (caption === undefined) return fence?.(tokens, index, options, env, renderer) ?? "";
    const { svg, columns } = drawing(content);
    const which = `docs/${env.relativePath}: the picture near line ${map?.[0]}`;
    if (caption === "") throw new Error(`${which} has no caption`);
    if (columns > maxColumns) throw new Error(`${which} has ${columns} columns, and only ${maxColumns} fit`);
    const shown = md.renderInline(caption);
    return `<figure class="picture" v-pre>${svg}<figcaption>${shown}</figcaption></figure>\n`;
  };
}
