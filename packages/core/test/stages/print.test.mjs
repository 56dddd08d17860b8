import fs from 'node:fs'
import { expect, test, vi } from 'vitest'
import { fixtures, svgFilesIn } from '../../../../test/support/corpus.mjs'
import { compile, toCode } from '../../src/compile.js'
import { normalizeOptions } from '../../src/options/normalize.js'
import { generate } from '../../src/print/generate.js'
import { printOwnCode } from '../../src/print/own-code.js'

vi.mock('../../src/print/own-code.js', { spy: true })

const sources = svgFilesIn(`${fixtures}/render`).map((file) => fs.readFileSync(file))

/** Each module that the compiler prints, with what the printer of own code made of it. */
function printed(given, format, files = sources) {
  const options = normalizeOptions({ svgo: false, ...given })
  return files.map((source) => {
    compile(options, { filePath: 'a.svg' }, (compilation) => toCode(source, compilation, format))
    const [program] = printOwnCode.mock.lastCall
    return { program, code: printOwnCode.mock.results.at(-1).value }
  })
}

const optionSets = [
  {},
  { jsxRuntime: 'automatic', exportType: 'named', expandProps: 'start', childrenProp: true },
  { ref: true, memo: true, displayName: true, titleProp: true, descProp: true, sizeProp: true },
  { a11y: true, svgRef: true, valueProps: { weight: 'stroke-dasharray' }, svgProps: { x: -1 } },
  { preact: true, icon: true, ref: true },
  { native: true, titleProp: true, expandProps: false },
]

test.each(optionSets)("own code is printed as Babel's generator prints it, with %j", (given) => {
  for (const format of [undefined, 'esm', 'cjs']) {
    const own = printed(given, format).filter(({ code }) => code !== undefined)
    for (const { program, code } of own) expect(code).toBe(generate(program))
  }
})

test.each([undefined, 'esm'])('with the defaults, the %s format needs no generator', (format) => {
  expect(printed({}, format).filter(({ code }) => code === undefined)).toEqual([])
})

test("a user's expression is left to the generator", () => {
  const [{ code }] = printed(
    { svgProps: { x: '{(1, 2) /* two */}' } },
    undefined,
    sources.slice(0, 1),
  )
  expect(code).toBeUndefined()
})
