import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, quick, render, svg, svgr, useCli } from './project.mjs'

const makeProject = useCli()
// As in a fresh clone, nothing but its text tells who wrote a file.
const fresh = [...quick, '--no-cache']
const pathData = 'M0 0h9v9z'
const redrawn = svg('<circle r="4"/>')

const refusedIn = ({ stderr }) =>
  [...stderr.matchAll(/^error (.*?) (?:was|is) .*\(not-generated\)$/gm)]
    .map(([, file]) => file.replaceAll(path.sep, '/'))
    .sort()

/** A component in `out` and a source in `icons` for each entry. */
function projectWith(components, more) {
  const files = Object.entries(components).flatMap(([name, code]) => [
    [`icons/${name.toLowerCase()}.svg`, svg()],
    [`out/${name}.js`, code],
  ])
  return makeProject({ ...Object.fromEntries(files), 'icons/new.svg': svg(), ...more })
}

const header = (text) => `module.exports = (v, { tpl }) => tpl\`${text}\``
const templates = {
  usual: header('${v.imports}; const ${v.componentName} = (${v.props}) => ${v.jsx}; ${v.exports}'),
  wrapping: `module.exports = (v, { tpl }) => {
    const name = 'Icon' + v.componentName.slice(3)
    return tpl\`import { Frame, useTheme } from '../theme'
      export function \${name}(props) { const theme = useTheme(); return <Frame theme={theme}>{\${v.jsx}}</Frame> }\`
  }`,
  anonymous: header(`import make from 'ui/make'; export default make((props) => \${v.jsx})`),
  rootless: `module.exports = ({ jsx }, { tpl }) => {
    jsx.openingElement.name.name = 'Frame'
    if (jsx.closingElement) jsx.closingElement.name.name = 'Frame'
    return tpl\`import Frame from 'ui/frame'; const Raw = (props) => \${jsx}; export default Raw\`
  }`,
  data: `module.exports = (v, { tpl }) => tpl\`export const elements = \${String(v.jsx.children.length)}\``,
  commonjs: header('const React = require("react"); module.exports = (props) => ${v.jsx}'),
}

describe.concurrent("a person's file", () => {
  const components = {
    Button: `export default function Button({ label }) { return <button><svg><path d="${pathData}"/></svg>{label}</button> }`,
    Drawn: `const Drawn = ({ size = 9 }) => <svg width={size}><path d="${pathData}"/></svg>\nexport default Drawn`,
    Stateful: `import { useState } from 'react'
      const SvgStateful = () => { const [r] = useState(1); return <svg><circle r={r}/></svg> }
      export default SvgStateful`,
    Clickable: `const SvgClickable = () => <svg onClick={() => alert(1)}/>\nexport default SvgClickable`,
    Extended: `const SvgExtended = () => <svg/>\nexport const sizes = [1, 2]\nexport default SvgExtended`,
    Importing: `import SvgImporting from './importing.svg'\nexport default () => <a><SvgImporting/></a>`,
    Helper: 'export const add = (a, b) => a + b',
    Notes: 'not code at all (',
  }

  test('stays and is named, while the rest are written; --force replaces it', async () => {
    const project = projectWith(components)
    const before = project.contents('out')
    const result = await project.run(...fresh, '-d', 'out', 'icons')
    expect(result.status).toBe(1)
    expect(refusedIn(result)).toEqual(Object.keys(before).map((name) => `out/${name}`))
    expect(result.stderr).toContain('--force')
    expect(project.contents('out')).toMatchObject(before)
    expect(Object.keys(project.load('out/index.js'))).toEqual(['New'])

    expect((await project.run(...fresh, '--force', '-d', 'out', 'icons')).status).toBe(0)
    expect(render(project.load('out/index.js').Notes)).toContain(pathData)
  })

  test.each(['usual', 'wrapping', 'anonymous'])('stays under the %s template', async (name) => {
    const { Button, Importing, Helper, Notes } = components
    const Toggle = `export function IconToggle({ flip }) { return <a onClick={flip}><svg><path d="${pathData}"/></svg></a> }`
    const mine = { Button, Importing, Helper, Notes, Toggle }
    const project = projectWith(mine, { 't.cjs': templates[name] })
    const before = project.contents('out')
    const result = await project.run(...fresh, '--template', 't.cjs', '-d', 'out', 'icons')
    expect(refusedIn(result)).toHaveLength(5)
    expect(project.contents('out')).toMatchObject(before)
  })

  test('stays if it was written over one that the cache knows', async () => {
    const project = makeProject({ 'icons/button.svg': svg() })
    await project.run(...quick, '-d', 'out', 'icons')
    project.write({ 'out/Button.js': components.Button })
    expect(refusedIn(await project.run(...quick, '-d', 'out', 'icons'))).toEqual(['out/Button.js'])
  })

  test.each([[['.', '-o', '.']], [['-d', 'src', 'src']]])(
    "stays if it is the app's entry point, under %j",
    async (args) => {
      const entry = `import { createRoot } from 'react-dom/client'\nimport App from './App'\ncreateRoot(root).render(<App />)`
      const project = makeProject({ 'src/logo.svg': svg(), 'src/index.js': entry })
      const result = await project.run(...quick, ...args)
      expect([result.status, refusedIn(result)]).toEqual([1, ['src/index.js']])
      expect([project.read('src/index.js'), project.has('src/Logo.js')]).toEqual([entry, true])
    },
  )

  test.each([[[]], [['--index-template', 'index.cjs']]])(
    'stays if it is a barrel with other exports, under %j',
    async (flags) => {
      const icon = `export { default as A } from './A'\n`
      const barrels = {
        component: `${icon}export { default as Button } from './Button'`,
        drawn: `${icon}export { default as Drawn } from './Drawn'`,
        star: `${icon}export * from './Helper'`,
        parent: `${icon}export { Theme } from '../theme'`,
        styles: `${icon}import './icons.css'`,
        runs: `${icon}register('icons')`,
        ...(flags.length === 0 && {
          constant: `${icon}export const size = 24`,
          alias: `${icon}export { default as Close } from './A'`,
          library: `${icon}export { Star } from 'lucide-react'`,
        }),
      }
      const project = makeProject({
        'index.cjs': `module.exports = (all) => all.map(({ exportName: name }) => \`export { default as \${name}Icon } from './\${name}'\`).join('\\n')`,
      })
      for (const [folder, barrel] of Object.entries(barrels)) {
        project.write({ [`icons/${folder}/a.svg`]: svg(), [`out/${folder}/index.js`]: barrel })
        project.write({ [`out/${folder}/icons.css`]: 'svg { fill: red }' })
        for (const name of ['Button', 'Drawn', 'Helper'])
          project.write({ [`out/${folder}/${name}.js`]: components[name] })
      }
      const before = project.contents('out')
      const result = await project.run(...fresh, ...flags, '-d', 'out', 'icons')
      expect(refusedIn(result)).toEqual(
        Object.keys(barrels)
          .sort()
          .map((folder) => `out/${folder}/index.js`),
      )
      expect(project.contents('out')).toMatchObject(before)
    },
  )

  test("stays in the place of a sprite's component, a declaration or an output file", async () => {
    const mine = {
      'Sprite.js': 'export default ({ name }) => <svg><use href={`#${name}`} /></svg>',
      'A.d.ts': 'export interface A { mine: true }',
      'index.d.ts': 'export type Size = 16 | 24',
      'App.jsx': components.Button,
    }
    const project = makeProject({ 'icons/a.svg': svg(), ...mine })
    const results = [
      await project.run(...fresh, '--sprite', 'sprite.svg', 'icons'),
      await project.run(...fresh, '--library', '-d', '.', 'icons'),
      await project.run(...fresh, '-o', 'App.jsx', 'icons/a.svg'),
    ]
    expect(results.map(refusedIn)).toEqual([['Sprite.js'], ['A.d.ts', 'index.d.ts'], ['App.jsx']])
    expect(project.contents('.')).toMatchObject(mine)
  })

  test('stays if it is read-only or behind a link', async () => {
    const project = makeProject({ 'icons/a.svg': svg(), 'mine.js': components.Helper })
    await project.run(...quick, '-d', 'out', 'icons')
    fs.chmodSync(project.path('out/A.js'), 0o444)
    fs.symlinkSync('../mine.js', project.path('out/B.js'))
    fs.symlinkSync('../gone.js', project.path('out/C.js'))
    project.write({ 'icons/a.svg': redrawn, 'icons/b.svg': svg(), 'icons/c.svg': svg() })
    const result = await project.run(...quick, '-d', 'out', 'icons')
    expect(refusedIn(result)).toEqual(['out/A.js', 'out/B.js', 'out/C.js'])
    expect([project.read('mine.js'), project.has('gone.js')]).toEqual([components.Helper, false])
    expect(project.read('out/A.js')).toContain(pathData)
  })

  test('gets a warning if a new file would take its imports', async () => {
    const project = makeProject({ 'src/logo.svg': svg(), 'src/index.tsx': 'start()' })
    const { status, stderr } = await project.run(...quick, '-d', 'src', 'src')
    expect(status).toBe(0)
    expect(stderr).toMatch(/^warning src.index\.js is new beside src.index\.tsx/)
  })

  test('is logged as kept under --ignore-existing, and an index as written', async () => {
    const project = projectWith({ Button: components.Button })
    const { status, stdout } = await project.run(
      ...quick,
      '--ignore-existing',
      '-d',
      'out',
      'icons',
    )
    expect(status).toBe(0)
    expect(stdout.replaceAll(path.sep, '/').split('\n').slice(0, 3)).toEqual([
      'out/Button.js kept',
      'icons/new.svg -> out/New.js',
      'out/index.js written',
    ])
  })
})

describe.concurrent("a converter's file is replaced with no flag and no cache", () => {
  /** Writes with `command` and `first`, changes every drawing, and converts again with `second`. */
  async function regenerate(project, { command, first, second = first, between }) {
    await project.start([...quick, ...first, '-d', 'out', 'icons'], { command }).done
    const before = project.contents('out')
    const [gone, ...sources] = project.list('icons')
    fs.rmSync(project.path(`icons/${gone}`))
    for (const name of sources) project.write({ [`icons/${name}`]: svg('<circle r="4"/><g/>') })
    project.write({ 'icons/zz.svg': redrawn, ...between })

    const result = await project.run(...fresh, ...second, '-d', 'out', 'icons')
    expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('error') })
    const after = project.contents('out')
    const replaced = Object.keys(before).filter((name) => before[name] !== after[name])
    expect(replaced.length).toBeGreaterThanOrEqual(sources.length)
  }

  function fixtures() {
    const project = makeProject({ 'icons/_first.svg': svg() })
    for (const kind of ['attributes', 'css', 'ids', 'text']) {
      const folder = path.join(checkout, 'test/fixtures/render', kind)
      fs.cpSync(folder, project.path(`icons/${kind}`), { recursive: true })
    }
    return project
  }

  const fewIcons = (more) =>
    makeProject({ 'icons/a.svg': svg(), 'icons/b-c.svg': svg(), 'icons/2up.svg': svg(), ...more })

  test.each([
    '--icon',
    '--typescript --ref --memo --title-prop --desc-prop',
    '--native --filename-case kebab',
  ])('from SVGR with %s', (line) => {
    const more = {
      'icons/handler.svg': svg('<g onClick="go()"><rdf:RDF/></g>', ' xmlns:rdf="urn:rdf"'),
      'icons/broken.svg': svg('<g style="/* a;b */fill:red"/>'),
    }
    return regenerate(fewIcons(more), { command: svgr, first: line.split(' ') })
  })

  test.each([
    '--lazy --root-index --sprite out/sprite.svg',
    '--typescript --ref --memo --display-name --a11y --size-prop --children-prop --value-props ink=red',
    '--name-pattern {name}Icon --export-type named --preact --replace-attr-values red={props.ink}',
    '--library --ref --memo --title-prop --lazy --root-index',
    '--library --native --ext mjs',
  ])('from svgcast with %s', (line) => regenerate(fixtures(), { first: line.split(' ') }))

  test.each(Object.keys(templates))('from SVGR with the %s template', (name) =>
    regenerate(fewIcons({ 't.cjs': templates[name] }), {
      command: svgr,
      first: ['--template', './t.cjs'],
    }),
  )

  test.each(['wrapping', 'anonymous', 'rootless'])('from svgcast with the %s template', (name) => {
    // The first, whose source goes, has the id hook and the others in its folder do not.
    const clipped = svg(
      '<clipPath id="a"><circle r="4"/></clipPath><text clip-path="url(#a)">a</text>',
    )
    const project = fixtures().write({
      't.cjs': templates[name],
      'icons/_first.svg': clipped,
      'icons/words.svg': svg('<text>a</text>'),
    })
    return regenerate(project, { first: ['--template', 't.cjs', '--typescript'] })
  })

  test('after a prop has left its stylesheet, or an option has been turned off', async () => {
    const styled = svg('<style>path:hover{fill:blue}</style><path d="M0 0h9v9z"/>')
    await regenerate(fewIcons({ 'icons/b-c.svg': styled }), {
      first: ['--value-props', 'accent=blue'],
    })
    const project = makeProject({ 'icons/a.svg': redrawn })
    await project.run(...fresh, '--size-prop', '--title-prop', '-d', 'out', 'icons')
    expect((await project.run(...fresh, '-d', 'out', 'icons')).status).toBe(0)
  })

  test('after its template has changed, come or gone', async () => {
    const flags = ['--template', 't.cjs']
    const project = () => fewIcons({ 't.cjs': templates.usual })
    await regenerate(project(), { first: flags, between: { 't.cjs': templates.anonymous } })
    await regenerate(project(), { first: flags, second: [] })
    await regenerate(project(), { first: [], second: flags })
  })

  test.each([
    [
      'a table',
      "all.map((n) => `import ${n} from './${n}'\\n`).join('') + `export default [${all}]`",
    ],
    ['a list of names', '`export const names = ${JSON.stringify(all)}`'],
    ['CommonJS', "all.map((n) => `exports.${n} = require('./${n}')`).join('\\n')"],
  ])('from an index template that writes %s', (_, body) => {
    const project = makeProject({
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`icons/${name}.svg`, svg()])),
      'i.cjs': `module.exports = (entries) => { const all = entries.map((each) => require('path').parse(each.path).name); return ${body} }`,
    })
    return regenerate(project, { command: svgr, first: ['--index-template', './i.cjs'] })
  })

  test('from older SVGRs, under another name, or with a merge conflict', async () => {
    const root = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" {...props}><path d="${pathData}" /></svg>`
    const project = projectWith({
      Four: `import React from "react"
        const SvgFour = ({ svgRef, ...props }) => <svg ref={svgRef} {...props} />
        const ForwardRef = React.forwardRef((props, ref) => <SvgFour svgRef={ref} {...props} />)
        export default ForwardRef`,
      Five: `/* eslint-disable */\r\nimport * as React from "react"\r
        function SvgFive(props) { return <svg {...props} /> }\r
        const MemoSvgFive = React.memo(SvgFive)\r\nexport default MemoSvgFive`,
      Named: `import * as React from "react"\nconst Brand = (props) => ${root}\nexport default Brand`,
      Merged: `<<<<<<< ours\nconst SvgMerged = () => <svg x="1"/>\n=======\nconst SvgMerged = () => <svg x="2"/>\n>>>>>>> theirs\nexport default SvgMerged`,
      Empty: '',
    })
    expect(await project.run(...fresh, '-d', 'out', 'icons')).toMatchObject({
      status: 0,
      stderr: '',
    })
  })

  test('from an HTML file', async () => {
    const project = makeProject({ 'note.html': '<p>One</p>', 'button.html': '<button/>' })
    project.write({
      'out/Button.js': 'export default function Button(props) { return <a {...props}/> }',
    })
    await project.run(...fresh, '-d', 'out', 'note.html')
    project.write({ 'note.html': '<h1>Two</h1><p>Three</p>' })
    const result = await project.run(...fresh, '-d', 'out', 'note.html', 'button.html')
    expect(refusedIn(result)).toEqual(['out/Button.js'])
    expect(project.read('out/Note.js')).toContain('Three')
  })
})
