// docs/test-suite.md describes the run.
export default {
  mutate: ['src/{result,model,rules,engine,writer}/**/*.ts'],
  plugins: ['@stryker-mutator/vitest-runner', './test/mutation/sample.js'],
  checkers: ['sample'],
  // Each mutant starts a worker, which loads a few built files much sooner than all the source.
  buildCommand: 'tsup --no-dts --format esm',
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  ignorePatterns: ['dist', 'bench', 'docs', 'samples'],
  disableTypeChecks: false,
  // The first run keeps a copy of the coverage so far for each test file.
  testRunnerNodeArgs: ['--max-old-space-size=12288'],
  concurrency: 2,
  // Generous, so that a busy machine does not pass for a mutant that hangs.
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 20,
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 90, low: 85, break: 85 },
};
