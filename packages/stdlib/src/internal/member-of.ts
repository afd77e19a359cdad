/**
 * A member of a built module, for a flat export. Bundlers keep a top-level `Monad.gen`, in case it is a getter
 * with effects, and with it all of `Make`. A call marked as pure can be dropped.
 */
export function memberOf<Module, Name extends keyof Module>(module: Module, name: Name): Module[Name] {
  return module[name];
}
