import * as fc from "fast-check";

// Every property test is repeatable and quick. PREFACE_SEED=7 tries the suite on other inputs.
fc.configureGlobal({ seed: Number(process.env.PREFACE_SEED ?? 2026), numRuns: 40 });
