/** The smallest inputs found that break a law. Values are given as text, ready to show. */
export interface Counterexample {
  readonly inputs: Readonly<Record<string, string>>;
  /** The two sides. They are absent when computing them threw. */
  readonly left?: string;
  readonly right?: string;
  /** What was thrown, or what went wrong in place of two sides. */
  readonly error?: string;
  /**
   * Set for a special kind of failure: a member changed its argument, an override does not go as deep as the
   * derived member, the sides differ only when they are run again, or fast-check's time limit passed.
   */
  readonly kind?: "mutation" | "depth" | "rerun" | "timeout";
  /** Pass this as `seed` to get the same run again. */
  readonly seed: number;
}

/** How one law fared. */
export interface LawResult {
  readonly name: string;
  readonly equation: string;
  readonly ok: boolean;
  readonly counterexample?: Counterexample;
  /** For a broken law of a suite: the member at fault, or `"the minimal core"`. */
  readonly cause?: string;
  /** Set if the law only follows from that fault, and another law states it more plainly. */
  readonly indirect?: boolean;
}

/** Why a law is broken. */
export type Finding = Pick<LawResult, "counterexample" | "cause" | "indirect">;

/** How a list of laws fared. */
export interface Report {
  readonly ok: boolean;
  readonly results: readonly LawResult[];
}

export const minimalCore = "the minimal core";

type Broken = LawResult & { readonly counterexample: Counterexample };

const notes = {
  mutation: "no law can be tried until it leaves what it is given alone",
  depth: "the derived member can take this many steps, and the override cannot",
  rerun: "the sides agree when they are first run, and differ when they are run again",
  timeout: "the sides did not settle in time, so they were not compared",
};

function explain({ name, equation, cause, indirect, counterexample }: Broken): string {
  const { inputs, left, right, error, kind, seed } = counterexample;
  const given = Object.entries(inputs).map(([input, text]) => `${input} = ${text}`);
  const fault = kind === "mutation" || kind === "timeout" ? "fault" : "threw";
  const rows = [
    ...(kind === "mutation" ? [] : [`law    ${equation}`]),
    ...given.map((line, index) => `${index === 0 ? "with " : "     "}  ${line}`),
    ...(error === undefined ? [`left   ${left}`, `right  ${right}`] : [`${fault}  ${error}`]),
    ...(kind ? [`note   ${notes[kind]}`] : []),
    ...(indirect ? [`cause  ${cause}`] : []),
    `seed   ${seed}`,
  ];
  return [kind === "mutation" ? `${cause} must not mutate` : name, ...rows.map((row) => `  ${row}`)].join(
    "\n",
  );
}

function inOneLine(opening: string, laws: readonly Broken[]): string[] {
  const names = laws.slice(0, 4).map(({ name }) => name);
  const more = laws.length > 4 ? `; and ${laws.length - 4} more` : "";
  return laws.length === 0 ? [] : [`${opening}: ${names.join("; ")}${more}.`];
}

/** The laws that state the faults most plainly: those of the minimal core, then one for each override. */
function leading(broken: readonly Broken[]): Broken[] {
  const groups = new Map<unknown, Broken[]>([[minimalCore, []]]);
  for (const law of broken) {
    const key = law.cause ?? law.counterexample.kind;
    groups.set(key, [...(groups.get(key) ?? []), law]);
  }
  return [...groups].flatMap(([key, laws]) => {
    const direct = laws.filter((law) => !law.indirect);
    const many = direct.length > 0 && (key === minimalCore || key === undefined);
    return (direct.length > 0 ? direct : laws).slice(0, many ? 3 : 1);
  });
}

/** The broken laws as a person would read them. One fault breaks many, so only the causes come in full. */
export function explainFailures({ results }: Report): string {
  const broken = results.filter((result): result is Broken => result.counterexample !== undefined);
  const ofKind = (kind: Counterexample["kind"]): Broken[] =>
    broken.filter((law) => law.counterexample.kind === kind);
  const [untried, late] = [ofKind("mutation"), ofKind("timeout")];
  const failed = broken.length - untried.length - late.length;
  const counted = (count: number, what: string): string[] =>
    count > 0 ? [`${count} of ${results.length} laws ${what}.`] : [];
  const heading = [
    ...counted(failed, failed === 1 ? "is broken" : "are broken"),
    ...counted(untried.length, "could not be tried"),
    ...counted(late.length, "timed out"),
  ];
  const inFull = leading(broken).slice(0, 6);
  const rest = broken.filter((law) => !inFull.includes(law) && !untried.includes(law) && !late.includes(law));
  const follows = (law: Broken): boolean =>
    law.indirect === true && inFull.some(({ cause }) => cause === law.cause);
  const following = rest.filter(follows);
  const causes = [...new Set(following.map(({ cause }) => cause))].join(" and ");
  return [
    heading.join(" "),
    ...inFull.map(explain),
    ...inOneLine(
      "Also broken",
      rest.filter((law) => !follows(law)),
    ),
    ...(following.length > 0
      ? [
          `${following.length} more ${following.length === 1 ? "follows" : "follow"} from the fault in ${causes}.`,
        ]
      : []),
  ].join("\n\n");
}
