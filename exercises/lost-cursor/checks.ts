import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Page } from "./exercise.js";

export default checks({
  kind: "bug",
  hint: "`map` may change the items and nothing else. What else does a page have?",
  examples: [
    example(
      () => Page.map({ items: [1, 2], next: null }, (n) => n * 2).items,
      [2, 4],
    ),
  ],
  laws: () =>
    Laws.functor(Page, {
      arbitrary: (value) =>
        fc.record({
          items: fc.array(value, { maxLength: 3 }),
          next: fc.constantFrom("p2", "p3", null),
        }),
    }),
  mistakes: [
    {
      replace: "page.next",
      with: "null",
      hint: "Compare the two sides in the report. What has the left one lost?",
    },
    {
      replace: "page.next",
      with: 'page.next ?? ""',
      hint: "The `next` of a last page is `null`, and must stay so.",
    },
  ],
});
