// A page shows an SVG file, a command that converts it, and what the command prints, in three blocks.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'

const checkout = new URL('../../', import.meta.url)
const bin = fileURLToPath(new URL('packages/cli/bin/svgr.cjs', checkout))
const inDocs = fs.readdirSync(new URL('docs', checkout)).filter((name) => name.endsWith('.md'))

const svgFile = /^```xml\n<!-- (\S+) -->\n([^]*?)^```/gm
const commandAndOutput =
  /^```sh\nnpx svgr (.*\.svg)\n```\n\n(?:<!-- prettier-ignore -->\n)?```(?:jsx|tsx|text)\n([^]*?)^```/gm

const examples = ['README.md', ...inDocs.map((name) => `docs/${name}`)].flatMap((page) => {
  const text = fs.readFileSync(new URL(page, checkout), 'utf8')
  const files = Object.fromEntries([...text.matchAll(svgFile)].map((match) => match.slice(1)))
  return [...text.matchAll(commandAndOutput)].map(([, line, shown]) => [page, line, shown, files])
})

const unindented = (text) => text.replace(/^ +/gm, '').trim()

test('the examples are found', () => {
  expect(examples.length).toBeGreaterThan(10)
})

test.each(examples)('%s shows what svgr %s prints', (_, line, shown, files) => {
  const { root } = makeProject({ ...files, 'package.json': '{"dependencies":{"react":"^19"}}' })
  const args = line.split(' ').map((word) => word.replace(/^'|'$/g, ''))
  const { stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd: root })
  expect(unindented(`${stderr}${stdout}`)).toContain(unindented(shown))
})
