import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { iconSample } from '../support/corpus.mjs'
import { converters } from './harness.mjs'
import { fileNames, files, options, svgoSettings, templates } from './random-projects.mjs'
import { textsOf } from './same-text.mjs'

const seed = Number(process.env.SEED ?? 8)
const templateNames = fc.constantFrom(...Object.keys(templates))

function expectSameText(sources, settings, numRuns, shown = (text) => text) {
  const property = fc.asyncProperty(
    fc.record({ source: sources, options, settings, template: templateNames, filePath: fileNames }),
    async ({ source, options, settings, template, filePath }) => {
      const all = { ...options, ...settings, template: templates[template] }
      const [ours, theirs] = await textsOf(source, all, { filePath })
      expect(shown(ours)).toBe(shown(theirs))
    },
  )
  return fc.assert(property, { seed, numRuns })
}

test("the text is SVGR 8.1's, for random files, names, options and templates", () =>
  expectSameText(files, svgoSettings, 150))

test("the text is SVGR 8.1's for real icons", () => {
  const icons = iconSample({ count: 30 }).map((file) => fs.readFileSync(file, 'utf8'))
  return expectSameText(fc.constantFrom(...icons), svgoSettings, 30)
})

test("under the default optimiser, all but the drawing is SVGR 8.1's", () => {
  // SVGR would drop a viewBox that equals the size.
  const source = `<svg viewBox="0 0 9 9" stroke="red" height="18" xmlns="http://www.w3.org/2000/svg" width="18">
    <path d="M1 1 L5 5 L1 7"/></svg>`
  const withoutDrawing = (text) => text.replace(/ d="[^"]*"/, '')
  return expectSameText(fc.constant(source), fc.constant({}), 30, withoutDrawing)
})

test.each([
  [
    "'use client' in a template that asks for blank lines",
    {
      template: ({ imports, jsx }, { tpl }) =>
        tpl`'use client'; ${imports}; ${'\n'}; export default (props) => ${jsx}`,
    },
  ],
  [
    "an attribute from one of SVGR's Babel plugins",
    {
      titleProp: true,
      ref: true,
      jsx: {
        babelConfig: {
          plugins: [
            [
              '@svgr/babel-plugin-add-jsx-attribute',
              { elements: ['svg'], attributes: [{ name: 'role', value: 'img' }] },
            ],
          ],
        },
      },
    },
  ],
])("the text is SVGR 8.1's for %s", async (_, given) => {
  const [ours, theirs] = await textsOf(
    '<svg viewBox="0 0 8 8"><g/></svg>',
    { ...given, svgo: false },
    {},
  )
  expect(ours).toBe(theirs)
})

test("a component's name is SVGR 8.1's for any file name in ASCII", () => {
  const nameBy = (convert, filePath) =>
    /export default (\w+)/.exec(convert('<svg/>', { svgo: false }, { filePath }))[1]
  const anyName = fc.string({ unit: fc.constantFrom(...'aabZZY12 _-.+'), minLength: 1 })
  const property = fc.property(
    fc.oneof(
      fileNames,
      anyName.map((stem) => `${stem}.svg`),
    ),
    (name) => {
      fc.pre(/[a-z\d]/i.test(name.slice(0, -4)))
      expect(nameBy(converters.svgcast, name)).toBe(nameBy(converters.svgr, name))
    },
  )
  const examples = ['SizeXLarge', 'RockNRoll', 'PlanBIcon', 'TShirt'].map((stem) => [`${stem}.svg`])
  fc.assert(property, { seed, numRuns: 200, examples })
})
