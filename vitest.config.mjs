import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const ignored = ['**/node_modules/**', '**/dist/**', 'jest-fixtures/**', 'examples/**']
const slow = '**/*.slow.test.mjs'

// Tests drive real bundlers and browsers; the timeouts only catch a hang.
const shared = {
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
      {
        test: { ...shared, name: 'quick', include: ['**/*.test.mjs'], exclude: [...ignored, slow] },
      },
      { test: { ...shared, name: 'slow', include: [slow], exclude: ignored } },
    ],
  },
})
