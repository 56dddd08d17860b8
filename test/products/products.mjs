// Each way to get a component from a file. All read their options from a config in the file's folder.
import fs from 'node:fs'
import path from 'node:path'
import { compileImport, formatWarning } from '@svgcast/core/internal'
import { parseFragment } from 'parse5'
import { createElement } from 'react'
import { elementsOf, renderAll, run, simplify, svg } from '../../packages/core/test/rendered.mjs'

function toSource(value) {
  if (typeof value === 'function') return String(value)
  if (Array.isArray(value)) return `[${value.map(toSource)}]`
  if (typeof value !== 'object') return JSON.stringify(value)
  return `{${Object.entries(value).map(([key, each]) => `"${key}": ${toSource(each)}`)}}`
}

const folderOf = (index) => `case${index}x`

function filesOf(inputs, drawings) {
  const entries = inputs.flatMap(({ source, options }, index) => {
    const files = {
      ...drawings(source),
      'svgr.config.cjs': `module.exports = ${toSource(options)}`,
    }
    return Object.entries(files).map(([name, text]) => [`icons/${folderOf(index)}/${name}`, text])
  })
  return { ...Object.fromEntries(entries), 'package.json': '{ "type": "module" }' }
}
const alone = (source) => ({ 'icon.svg': source })

/** What a case may look at. `draw` puts in place of a link what `linked` has at its end. */
function resultOf({ code = '', said, load, props, linked }) {
  const follow = (node) => {
    const id = node.tag === 'use' && node.attributes.href.split('#')[1]
    if (!id) return node
    const [sheet] = parseFragment(linked()).childNodes.map(simplify)
    const target = elementsOf(sheet).find(({ attributes }) => attributes.id === id)
    // Such a link makes its symbol inherit these, as test/external shows in browsers.
    if (node.attributes.style?.includes('--svgcast-paint')) {
      const switched = target.attributes.style?.match(/[\w-]+(?=:var\(--svgcast-paint)/g) ?? []
      for (const name of switched) delete target.attributes[name]
    }
    return target
  }
  const draw = (...copies) =>
    renderAll(...copies.map((given) => createElement(result.Icon, { ...props, ...given }))).map(
      (root) => ({ ...root, children: root.children.map(follow) }),
    )
  const result = {
    code,
    said,
    props: { ...props },
    get exports() {
      return load()
    },
    get Icon() {
      return load().default
    },
    draw: (given) => draw(given)[0],
    drawTwice: () => draw({}, {}),
  }
  return result
}

/** The result for the one component in a folder, if it was written. */
function written(project, folder, rest) {
  const names = project.has(folder) ? project.list(folder) : []
  const name = names.find((each) => /^[A-Z]\w*\.(js|tsx)$/.test(each))
  const file = name && `${folder}/${name}`
  const code = file && project.read(file)
  const shares = code?.includes('icon-runtime') ? project.read('out/icon-runtime.js') : ''
  return resultOf({ code: file && code + shares, load: () => project.load(file), ...rest })
}

const inOneRun =
  (flags, drawings = alone, props) =>
  async (makeProject, inputs) => {
    const project = makeProject(filesOf(inputs, drawings))
    const { stderr } = await project.run('--no-prettier', ...flags, '-d', 'out', 'icons')
    const messages = stderr.split(/^(?=warning|error)/m)
    return inputs.map((_, index) => {
      const said = messages.filter((text) => text.includes(folderOf(index))).join('')
      return written(project, `out/${folderOf(index)}`, { said, props })
    })
  }

const imported = (query) => (makeProject, inputs) => {
  const project = makeProject(filesOf(inputs, alone))
  const declareUrl = (variable) => `const ${variable} = "/icon.svg"`
  return inputs.map((_, index) => {
    const filePath = project.path(path.join('icons', folderOf(index), 'icon.svg'))
    const request = { host: 'test', filePath, format: 'cjs', assets: { query, declareUrl } }
    try {
      const { code, asset, warnings } = compileImport(fs.readFileSync(filePath), request)
      const said = warnings.map(formatWarning).join('\n')
      return resultOf({ code, said, load: () => run(code), linked: () => asset.content })
    } catch (error) {
      return resultOf({ said: error.message })
    }
  })
}

async function sprite(makeProject, inputs) {
  const project = makeProject(filesOf(inputs, alone))
  const results = []
  // A sheet has one component, so each case needs a run of its own.
  for (const folder of inputs.map((_, index) => folderOf(index))) {
    const sheet = `${folder}/sprite.svg`
    const { stderr } = await project.run('--no-prettier', '--sprite', sheet, `icons/${folder}`)
    const rest = { said: stderr, props: { name: 'icon' }, linked: () => project.read(sheet) }
    results.push(written(project, folder, rest))
  }
  return results
}

/** Each takes `makeProject` and a list of `{ source, options }`, and gives a result for each. */
export const products = {
  written: inOneRun([]),
  imported: imported(''),
  external: imported('?external'),
  sprite,
  // The case's file is the second variant, which has to be merged into the first one's component.
  variants: inOneRun(
    ['--variants', 'first,second'],
    (source) => ({ 'first/icon.svg': svg('<rect/>'), 'second/icon.svg': source }),
    { variant: 'second' },
  ),
  library: inOneRun(['--library']),
}
