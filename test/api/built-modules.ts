/** The modules that a call gives, so that no export leads to them. */
export function builtModules({ Make, List, Monoids, Identity, Fun, Option, ...library }) {
  const { sum } = Monoids;
  const chosen = (names, build) => names.split(" ").map((name) => [name, build(name)]);
  const { Core: meet } = Make.MeetSemilattice.viaMeet({ meet: Math.min });
  const core = { ...meet, join: Math.max, top: 1, bottom: 0 };
  const lattices = Object.entries(Make)
    .filter(([name]) => /lattice/i.test(name))
    .map(([name, make]) => [name, make[Object.keys(make).find((key) => /^via./.test(key))](core)]);
  return Object.fromEntries([
    ...lattices,
    ...chosen("State Continuation Env Store", (name) => library[name].over()),
    ...chosen("Writer Traced Validation", (name) => library[name].over(sum)),
    ...chosen("OptionT ResultT ReaderT StateT WriterT", (name) => Make[name].overMonad(List.Monad, sum)),
    ...chosen("ReaderT+ StateT+ WriterT+", (name) =>
      Make[name.slice(0, -1)].overMonadPlus(List.MonadPlus, sum),
    ),
    ...chosen("EnvT StoreT TracedT", (name) => Make[name].overComonad(Identity.Comonad, sum)),
    ...chosen("FreeMonad FreeApplicative FreeSelective", (name) => Make[name].overFunctor(List.Functor)),
    ...chosen("FreerMonad FreerSelective", (name) => Make[name].over()),
    ...chosen("ArrowZero ArrowAlt ArrowPlus", (name) => Make[name].fromMonadPlus(List.MonadPlus)),
    ["Semigroup", Make.Semigroup.viaCombine(sum)],
  ]);
}
