import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../scripts/build/packages.mjs'
import { coverageOfBundles } from '../scripts/coverage/bundles.mjs'
import { mergeByFile } from '../scripts/coverage/merge.mjs'

test('coverage counts what a child process ran, and nothing else', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-coverage-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  execFileSync(process.execPath, ['packages/cli/bin/svgr.cjs', 'examples/icons/heart.svg'], {
    cwd: root,
    env: { ...process.env, NODE_V8_COVERAGE: folder },
  })
  const files = mergeByFile(await coverageOfBundles(folder))
  const callsIn = (file) => Object.values(files[path.join(root, 'packages/core/src', file)].f)
  expect(callsIn('parse/index.ts')).toContain(1)
  expect(new Set(callsIn('plugins/native/text.ts'))).toEqual(new Set([0]))
})
