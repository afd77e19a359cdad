/**
 * # What might it read?
 *
 * What is `result`? Write it out as `prediction`.
 */
import { List, Make, type Specs } from "preface";

interface Flag extends Specs.Instruction<"Flag", boolean> {
  readonly name: string;
}

const Config = Make.FreerSelective.over<Flag>();
const flag = (name: string) => Config.promote({ _tag: "Flag", name });

const verbose = Config.ifElse(flag("ci"), Config.pure(true), flag("debug"));

export const result = Config.toMonoid(List.Monoid<string>())(verbose, {
  Flag: ({ name }) => [name],
});

export const prediction: string[] = [];
