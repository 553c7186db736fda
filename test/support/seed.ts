import fc from "fast-check";

// A fixed seed keeps runs repeatable; `SEED=7 pnpm test` tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2006) });
