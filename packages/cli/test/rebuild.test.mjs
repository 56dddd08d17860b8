// With no cache, as in a fresh clone, only its text tells who wrote a file.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkout, svg, useCli } from './project.mjs'

const makeProject = useCli()

const drawings = [
  svg('<path fill="red" d="M0 0h9v9z"/>'),
  svg(
    `<title>Gem</title><desc>Cut</desc><linearGradient id="a"><stop/><stop offset="1"/></linearGradient>
    <circle r="4" fill="url(#a)" stroke="red"/>`,
    ' width="9" height="4"',
  ),
  svg(
    '<style>.a:hover{fill:red}</style><text class="a" x="-1">a &lt; {b}</text>',
    ' class="mine" style="--gap:1px;color:red"',
  ),
]

const switches =
  `--typescript --ref --memo --display-name --a11y --title-prop --desc-prop --size-prop
  --children-prop --svg-ref --icon --current-color --lazy --root-index --no-svgo --no-prettier
  --no-merge-props --no-forward-ref --no-dimensions`.split(/\s+/)
const oneOf = (...lines) => fc.constantFrom('', ...lines)
const optionSets = fc
  .tuple(
    fc.subarray(switches).map((flags) => flags.join(' ')),
    oneOf('--native', '--preact', '--jsx-runtime automatic', '--jsx-runtime classic-preact'),
    oneOf('--name-pattern {name}Icon', '--filename-case kebab', '--export-type named'),
    oneOf('--value-props ink=red', '--replace-attr-values red={props.ink??String(1)}'),
    oneOf('--expand-props start', '--no-expand-props', '--svg-props role=img,data-n={1+1}'),
    oneOf('--library', '--library --ext cjs', '--template wrap.cjs', '--template bare.cjs'),
  )
  .map((lines) => lines.join(' ').split(' ').filter(Boolean))

const templates = {
  'wrap.cjs': `module.exports = (v, { tpl }) => tpl\`\${v.imports}; import { useTheme } from 'theme'; \${v.interfaces}
    function \${v.componentName}(\${v.props}) { useTheme(); return \${v.jsx} }; \${v.exports}\``,
  'bare.cjs': `module.exports = (v, { tpl }) => tpl\`\${v.imports}; \${v.interfaces}
    export const \${v.componentName.replace(/^Svg/, 'Icon')} = (\${v.props}) => \${v.jsx}\``,
}

const tool = (name) => path.join(checkout, 'node_modules', name)
const afterwards = {
  nothing: () => ({ status: 0 }),
  Prettier: (project) =>
    project.node(
      tool('prettier/bin/prettier.cjs'),
      ...'--write --no-semi --single-quote --arrow-parens avoid --print-width 40 out'.split(' '),
    ),
  Biome: (project) => project.node(tool('@biomejs/biome/bin/biome'), 'format', '--write', 'out'),
  CRLF(project) {
    for (const [name, text] of Object.entries(project.contents('out')))
      project.write({ [`out/${name}`]: text.replaceAll('\n', '\r\n') })
    return { status: 0 }
  },
}

// REBUILD_RUNS=200 tries more.
const numRuns = Number(process.env.REBUILD_RUNS ?? 12)
const cases = fc.sample(optionSets, { seed: 19, numRuns }).map((flags, index) => ({
  line: flags.join(' '),
  after: Object.keys(afterwards)[index % 4],
}))

describe.concurrent('output is rebuilt with no cache', () => {
  test.each(cases)('after $after, with $line', async ({ line, after }) => {
    const project = makeProject(templates)
    const run = () => project.run(...line.split(' '), '--no-cache', '-d', 'out', 'icons')
    // Each file takes its neighbour's drawing, so the code around it changes too.
    const draw = (turn) =>
      ['bell', 'two-words', 'sub/2up'].forEach((name, index) =>
        project.write({ [`icons/${name}.svg`]: drawings[(index + turn) % 3] }),
      )
    draw(0)
    project.write({ 'icons/gone.svg': drawings[1] })
    expect(await run()).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/^error/m) })
    expect(await afterwards[after](project)).toMatchObject({ status: 0 })

    draw(1)
    fs.rmSync(project.path('icons/gone.svg'))
    const { status, stderr } = await run()
    expect([status, stderr.match(/^error .*/gm)]).toEqual([0, null])
    const bell = project.list('out').find((name) => /^bell\w*\.(c?js|tsx)$/i.test(name))
    expect(project.read(`out/${bell}`)).toMatch(/linearGradient/i)
  })
})
