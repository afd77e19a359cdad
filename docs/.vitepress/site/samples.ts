import type { MarkdownRenderer } from "vitepress";
import { isGenerated } from "./paths.js";

/** The other pages' samples may import what a browser does not have. */
const canRun = (page: string): boolean => page.startsWith("course/") || page === "index.md";

/**
 * Gives each TypeScript sample of a written page its hovers, and in the course its Run and Edit, so that the
 * pages can keep plain fences. A `ts continued` fence goes on from the sample before it.
 */
export function samples(md: MarkdownRenderer): void {
  md.core.ruler.push("samples", ({ tokens, env }) => {
    if (!env.relativePath || isGenerated(env.relativePath)) return;
    const fences = tokens.filter(
      ({ type, info }) => type === "fence" && /^(ts|typescript)( continued)?$/.test(info.trim()),
    );
    const texts = fences.map(({ content }) => content);
    let first = 0;
    for (const [number, token] of fences.entries()) {
      if (!token.info.includes("continued")) first = number;
      // Twoslash compiles what stands above this mark, and does not show it.
      if (first < number)
        token.content = `${texts.slice(first, number).join("")}// ---cut---\n${token.content}`;
      token.info = "ts twoslash";
      if (canRun(env.relativePath)) token.meta = { sample: `<Sample :number="${number}" :first="${first}">` };
    }
  });

  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const [html = "", opening] = [fence?.(tokens, index, ...rest), tokens[index].meta?.sample];
    return opening ? `${opening}${html}</Sample>\n` : html;
  };
}
