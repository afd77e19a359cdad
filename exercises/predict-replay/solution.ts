import { List } from "preface";

export const result: string[] = [];

List.gen(function* ($) {
  result.push("start");
  const drink = yield* $(["tea", "milk"]);
  result.push(drink);
});

export const prediction: string[] = ["start", "tea", "start", "milk"];
