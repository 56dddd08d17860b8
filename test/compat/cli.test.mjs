import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkout, quick, render, svg, useCli } from '../../packages/cli/test/project.mjs'

const makeProject = useCli()
const svgr = [process.execPath, path.join(checkout, 'node_modules/@svgr/cli/bin/svgr')]

const drawing = svg('<path fill="red" d="M0 0h9v9z"/>', ' width="9" height="9"')
const chosen = [
  'arrow-left',
  'a-arrow-down',
  'sort-a-z',
  '2fa',
  '3d-cube',
  '404',
  'myURL',
  'XMLHttpRequest',
  'snake_case',
  'two words',
  'v1.2',
  '_private',
  'H1',
  'icon-24px',
  'UPPER-CASE',
  'nested/deep er/file-name',
]

// The number keeps the names apart, in every case.
const generated = fc
  .sample(fc.stringMatching(/^[abcXYZ12][abcXYZ12 ._-]{0,8}$/), { numRuns: 40, seed: 8 })
  .map((name, index) => `generated/${name}-n${index + 100}`)

const files = {
  ...Object.fromEntries([...chosen, ...generated].map((name) => [`icons/${name}.svg`, drawing])),
  'icons/LOUD.SVG': drawing,
  'icons/README.md': '',
  'index-template.cjs': `const path = require('path')
    module.exports = (entries) => entries.map((entry, number) =>
      \`export const entry\${number} = \${JSON.stringify([path.relative('.', entry.path), entry.originalPath])}\`).join('\\n')`,
}

/** What a user's code can see of a run: the files, each index's exports, and what they render. */
async function outcome(command, args, more) {
  const project = makeProject({ ...files, ...more })
  const { status, stdout } = await project.start(args, { command }).done
  const written = project.list('out')
  const indexes = written
    .filter((file) => /(^|\/)index\./.test(file))
    .map((file) =>
      Object.entries(project.load(`out/${file}`)).map(([name, value]) => [
        name,
        Array.isArray(value)
          ? value
          : render(value, { title: 'Title', id: 'given' }).split(/[ >]/).sort(),
      ]),
    )
  return {
    status,
    written,
    indexes,
    log: stdout
      .split('\n')
      .filter((line) => line.includes(' -> '))
      .sort(),
  }
}

describe.concurrent('the same files, exports and log as SVGR 8.1', () => {
  test.each([
    ['-d out icons'],
    ['-d out --filename-case kebab --typescript --icon 2em --ref --memo icons'],
    ['-d out --filename-case camel --ext jsx --no-dimensions --expand-props none icons'],
    [
      '--out-dir=out --filename-case snake --title-prop --svg-props role=img,x={1} --replace-attr-values red=blue icons',
    ],
    ['-d out --no-index --silent --native icons/nested icons/2fa.svg icons/README.md icons/s*.svg'],
    ['-d out --index-template index-template.cjs icons'],
    ['-d out --ignore-existing icons', { 'out/ArrowLeft.js': 'export default () => "kept"' }],
    ['icons', { '.svgrrc': '{ "outDir": "out", "ext": "jsx", "filenameCase": "kebab" }' }],
  ])('svgr %s', async (line, more) => {
    const args = [...quick, ...line.split(' ')]
    const [theirs, ours] = await Promise.all([
      outcome(svgr, args, more),
      outcome(undefined, args, more),
    ])
    expect(theirs.status).toBe(0)
    // SVGR logs a file that it kept as if it had written it.
    const log = theirs.log.filter((entry) => !more?.[entry.split(' -> ')[1]])
    expect(ours).toEqual({ ...theirs, log })
  })
})
