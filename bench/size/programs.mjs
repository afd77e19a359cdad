// Small programs, and the most bytes that each may take once it is bundled, minified and gzipped.

const optional = (M, { some, none, map, bind, orElse }) =>
  `export default (n) => ${M}.${orElse}(${M}.${bind}(${M}.${map}(${M}.${some}(n), (x) => x + 1), (x) => x > 1 ? ${M}.${some}(x) : ${M}.${none}), () => 0);`;

const chained = `import { err, ok } from "neverthrow";
  export default (n) => ok(n).map((x) => x + 1).andThen((x) => x > 1 ? ok(x) : err("small")).unwrapOr(0);`;

const piped = (module, some, none) => `import * as M from "fp-ts/es6/${module}.js";
  export default (n) => M.getOrElse(() => 0)(M.flatMap(M.map((x) => x + 1)(M.${some}(n)), (x) => x > 1 ? M.${some}(x) : M.${none}));`;

const ours = { map: "map", bind: "bind", orElse: "getOrElse" };
const effects = { ...ours, bind: "flatMap" };

export const programs = [
  {
    title: "Option: `some`, `map`, `bind`, `getOrElse`",
    module: "Option",
    limit: 400,
    body: optional("Option", { ...ours, some: "some", none: "none" }),
    peers: {
      "fp-ts": piped("Option", "some", "none"),
      effect: `import * as M from "effect/Option"; ${optional("M", { ...effects, some: "some", none: "none()" })}`,
    },
  },
  {
    title: "Result: `ok`, `error`, `map`, `bind`, `getOrElse`",
    module: "Result",
    limit: 400,
    body: optional("Result", { ...ours, some: "ok", none: 'error("small")' }),
    peers: {
      "fp-ts": piped("Either", "right", 'left("small")'),
      effect: `import * as M from "effect/Result"; ${optional("M", { ...effects, some: "succeed", none: 'fail("small")' })}`,
      neverthrow: chained,
    },
  },
  {
    title: "A whole monad from `pure` and `bind`",
    module: "Make",
    limit: 5500,
    body: "export default Make.Monad.viaPureAndBind({ pure: (a) => [a], bind: (xs, f) => xs.flatMap(f) });",
    peers: {},
  },
];

export const fromSubpath = ({ module, body }) =>
  `import * as ${module} from "preface/${module.toLowerCase()}"; ${body}`;
export const fromRoot = ({ module, body }) => `import { ${module} } from "preface"; ${body}`;
