import { defineConfig } from 'vitest/config';

// Timeouts only catch hangs: speed is measured by the benchmarks.
const shared = { testTimeout: 300_000, hookTimeout: 300_000, setupFiles: ['test/support/setup.ts'] };

/** The tests that need outside tools, and those that launch many processes or run long. */
const INTEROP = ['test/interop/**/*.test.ts', 'test/**/*.slow.test.ts'];

export default defineConfig({
  test: {
    // The default leaves a core idle, which doubles the time on a machine with two.
    maxWorkers: '100%',
    projects: [
      // Loading the source afresh for each file would take longer than most files' tests.
      { test: { ...shared, name: 'unit', isolate: false, include: ['test/**/*.test.ts'], exclude: INTEROP } },
      // One of these may install the package, or take a whole mission through a real system.
      { test: { ...shared, name: 'interop', include: INTEROP, testTimeout: 900_000, hookTimeout: 900_000 } },
    ],
  },
});
