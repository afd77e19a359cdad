/** The smallest inputs found that break a law. Values are given as text, ready to show. */
export interface Counterexample {
  readonly inputs: Readonly<Record<string, string>>;
  /** The two sides. They are absent when computing them threw. */
  readonly left?: string;
  readonly right?: string;
  /** What was thrown, if anything. */
  readonly error?: string;
  /** Pass this as `seed` to get the same run again. */
  readonly seed: number;
}

/** How one law fared. */
export interface LawResult {
  readonly name: string;
  readonly equation: string;
  readonly ok: boolean;
  readonly counterexample?: Counterexample;
}

/** How a list of laws fared. */
export interface Report {
  readonly ok: boolean;
  readonly results: readonly LawResult[];
}

function explain(
  { name, equation }: LawResult,
  { inputs, left, right, error, seed }: Counterexample,
): string {
  const given = Object.entries(inputs).map(([input, text]) => `${input} = ${text}`);
  const outcome = error === undefined ? [`left   ${left}`, `right  ${right}`] : [`threw  ${error}`];
  const rows = [
    `law    ${equation}`,
    ...given.map((line, index) => `${index === 0 ? "with " : "     "}  ${line}`),
    ...outcome,
    `seed   ${seed}`,
  ];
  return [name, ...rows.map((row) => `  ${row}`)].join("\n");
}

/** The broken laws as a person would read them. One fault breaks many, so only the first few come in full. */
export function explainFailures({ results }: Report): string {
  const broken = results.filter((result) => !result.ok);
  const inFull = broken
    .slice(0, 3)
    .flatMap((result) => (result.counterexample ? [explain(result, result.counterexample)] : []));
  const others = broken.slice(3).map((result) => `  ${result.name}`);
  const heading = `${broken.length} of ${results.length} laws ${broken.length === 1 ? "is" : "are"} broken.`;
  return [heading, ...inFull, ...(others.length > 0 ? [["Also broken:", ...others].join("\n")] : [])].join(
    "\n\n",
  );
}
