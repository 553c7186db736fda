packages:
  - packages/*

# Lets `pnpm start` and `pnpm test` run on a bare clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
