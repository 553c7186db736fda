packages: []

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
