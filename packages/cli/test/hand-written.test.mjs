import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, quick, svg, useCli } from './project.mjs'

const makeProject = useCli()

/** Components that people wrote, as they are published. */
const published = [
  'react-native/Libraries/Components',
  'react-native-svg/src',
  'next/dist/esm/client/components',
].flatMap((name) => {
  const folder = path.join(checkout, 'node_modules', name)
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => /(?<!\.d)\.(js|tsx)$/.test(file))
    .map((file) => [path.parse(file).name, fs.readFileSync(path.join(folder, file), 'utf8')])
    .filter(([, code]) => /<\/\w|\/>|jsx-runtime/.test(code))
})

/** Each has a drawing of its own, and stands where lock.svg's component would go. */
const drawn = (name) => [
  `export default function ${name}({ open, badge }) { return <svg>{open ? <path d="M1 1h2" /> : <circle r="2" />}{badge > 0 && <text>{badge.toFixed()}</text>}</svg> }`,
  `const ${name} = (props) => <svg {...props}>{props.open ? <path d="M1 1h2"/> : <g/>}</svg>\nexport default ${name}`,
  `const ${name} = ({ percent, tone = 'green', ...props }) => <svg {...props}><circle stroke={tone} r={percent}/></svg>\nexport default ${name}`,
  `const ${name} = ({ size = 24 }) => <svg width={size}><circle r="2"/></svg>\nexport default ${name}`,
  `const ${name} = (props) => <svg><circle r="2" fill={props.color}/></svg>\nexport default ${name}`,
  `const ${name} = ({ bars }) => <svg>{bars.map((x) => <rect x={x} key={x}/>)}</svg>\nexport default ${name}`,
  `const ${name} = ({ turn }) => <svg><g transform={rotate(turn * 90)}/></svg>\nexport default ${name}`,
  `const ${name} = (props) => <svg onClick={props.onToggle}><path d="M0 0h9v9z"/></svg>\nexport default ${name}`,
  `const ${name} = (props) => <span><svg {...props}/></span>\nexport default ${name}`,
  `import cn from 'clsx'\nconst ${name} = (props) => <svg className={cn(props.className)}/>\nexport default ${name}`,
  `import './lock.css'\nconst ${name} = (props) => <svg {...props}/>\nexport default ${name}`,
  `import { useContext } from 'react'\nconst ${name} = () => <svg fill={useContext(Theme)}/>\nexport default ${name}`,
  `export const ${name} = (props) => <svg {...props}/>\nexport const Open = (props) => <svg {...props}/>`,
  `const Shackle = () => <path d="M1 1h2"/>\nconst ${name} = (props) => <svg {...props}><Shackle/></svg>\nexport default ${name}`,
  `const brand = { ink: 'red' }\nconst ${name} = (props) => <svg fill={brand.ink} {...props}/>\nexport default ${name}`,
  `export default class ${name} extends React.Component { render() { return <svg/> } }`,
  `const ${name} = ({ hidden }) => { if (hidden) return null; return <svg/> }\nexport default ${name}`,
  `const ${name} = (props) => <svg {...props}>{props.open ? <path/> : </svg>\nexport default ${name}`,
  `@observer\nexport default class Chart { render() { return <${name}Axis /> } }`,
  `// @flow\nimport ${name} from '../icons/Lock'\ntype Props = {| label: ?string |}\nexport default (p: Props) => <b><${name} /></b>`,
  `import type { ${name}Props } from '@mui/material'\nexport function Lock(props: ${name}Props) { return <button>{props.children}</button> }`,
]

const template =
  'module.exports = (v, { tpl }) => tpl`${v.imports}; const ${v.componentName} = (${v.props}) => ${v.jsx}; ${v.exports}`'

describe.concurrent.each([[[]], [['--template', 't.cjs']]])('with %j', (flags) => {
  /** Puts each text in the place of an icon's component, and gives those that a run replaced. */
  async function replaced(components, ...more) {
    const project = makeProject({ 't.cjs': template })
    for (const [index, [stem, file, code]] of components.entries())
      project.write({ [`icons/${index}/${stem}.svg`]: svg(), [`out/${index}/${file}.js`]: code })
    const args = [...quick, ...flags, ...more, '--no-index', '-d', 'out', 'icons']
    const { stderr } = await project.run(...args)
    const changed = components.filter(
      ([, file, code], index) => project.read(`out/${index}/${file}.js`) !== code,
    )
    expect(stderr.match(/\(not-generated\)/g)).toHaveLength(components.length - changed.length)
    return changed.map(([, , code]) => code)
  }

  test('published components stay', async () => {
    expect(published.length).toBeGreaterThan(80)
    const components = published.map(([name, code]) => {
      const stem = name.toLowerCase().match(/[a-z]+/)[0]
      return [`${stem}`, stem[0].toUpperCase() + stem.slice(1), code]
    })
    expect(await replaced(components)).toEqual([])
  })

  test.each(['Lock', 'SvgLock'])('hand-drawn components named %s stay', async (name) => {
    expect(await replaced(drawn(name).map((code) => ['lock', 'Lock', code]))).toEqual([])
  })

  test('under a name pattern, so do those with plain props of their own', async () => {
    const plain = [
      'const LockIcon = ({ size = 24 }) => <svg width={size}><path d="M1 1h2v2z"/></svg>\nexport default LockIcon',
      'export default function LockIcon(props) { return <svg {...props}><circle r="2"/></svg> }',
    ]
    const components = [...drawn('LockIcon'), ...plain].map((code) => ['lock', 'LockIcon', code])
    expect(await replaced(components, '--name-pattern', '{name}Icon')).toEqual([])
  })
})

test.concurrent.each([
  [
    { 'out/Share.ios.tsx': 'export default () => null' },
    "export { default as Share } from './Share'",
  ],
  [{ 'out/types.d.ts': 'export type Size = 1' }, "export * from './types'"],
  [{ 'out/Menu.vue': '<template/>' }, "export { default as Menu } from './Menu'"],
  [{ 'out/Menu/index.js': 'export default 1' }, "export { default as Menu } from './Menu'"],
])('a barrel stays if it exports %j', async (files, barrel) => {
  const project = makeProject({ 'icons/a.svg': svg(), 'out/index.js': barrel, ...files })
  const { stderr } = await project.run(...quick, '-d', 'out', 'icons')
  expect(stderr).toMatch(/^error out.index\.js .*\(not-generated\)\n$/)
  expect(project.read('out/index.js')).toBe(barrel)
})
