import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const ignored = ['**/node_modules/**', '**/dist/**', 'jest-fixtures/**', 'examples/**']
const stages = 'packages/core/test/stages/**/*.test.mjs'
const slow = '**/*.slow.test.mjs'
const matrix = '**/*.matrix.test.mjs'

const againstTheBuild = {
  globalSetup: 'scripts/build-for-tests.mjs',
  setupFiles: process.env.NODE_V8_COVERAGE ? ['scripts/coverage/save.mjs'] : [],
  // Tests drive real bundlers and browsers; the timeouts only catch a hang.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  // The built packages are loaded by Node itself, as they are for users.
  server: { deps: { external: [/\/dist\//] } },
}

export default defineConfig({
  test: {
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      { test: { name: 'stages', include: [stages], testTimeout: 60_000 } },
      {
        test: {
          ...againstTheBuild,
          name: 'quick',
          include: ['**/*.test.mjs'],
          exclude: [...ignored, stages, slow, matrix],
        },
      },
      { test: { ...againstTheBuild, name: 'slow', include: [slow], exclude: ignored } },
      { test: { ...againstTheBuild, name: 'matrix', include: [matrix], exclude: ignored } },
    ],
  },
})
