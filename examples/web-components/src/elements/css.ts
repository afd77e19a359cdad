/** A style sheet for a component's `styles`. It takes no values, so no data can turn into CSS. */
export function css(text: TemplateStringsArray): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text.raw[0]);
  return sheet;
}
