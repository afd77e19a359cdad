// A link carries its code after the `#`, which a browser sends to no server.
const prefix = "#code=";

export function hashOf(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  return prefix + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export const hasCode = (hash: string): boolean => hash.startsWith(prefix);

/** The code in a link, unless the link is damaged. */
export function codeIn(hash: string): string | undefined {
  try {
    const bytes = atob(hash.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder("utf-8", { fatal: true }).decode(
      Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
    );
  } catch {
    return undefined;
  }
}
