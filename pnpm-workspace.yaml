packages:
  - packages/*
  - test
  - bench
  - docs
  - examples/web-components

# `pnpm start` and `pnpm test` work on a fresh clone: they install first.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# jest's file watcher, which comes ready built.
ignoredBuiltDependencies:
  - "@parcel/watcher"
