import * as React from 'react'
import { expect, test } from 'vitest'
import { compileNames, compileShared, convertIcon } from '../../../src/products/index.js'
import { fileOf, gradient, markupOf, optionsOf, run } from '../compiled.mjs'

function converted(sources, given, sharedModule) {
  const drawings = Object.entries(sources).map(([variant, source]) => ({
    source,
    variant,
    filePath: `${variant}/icon.svg`,
    options: optionsOf(given),
  }))
  return convertIcon(drawings, { library: { format: 'cjs', sharedModule } })
}

test('variants bring their own attributes, props and notices', async () => {
  const line = fileOf('<path d="M0 0h9"/>', ' stroke="red"')
  const bold = `<!--! MIT -->${fileOf('<style>g:hover{fill:red}</style><g><circle r="4"/></g>')}`
  const { code, ownProps, declaration } = await converted({ line, bold })
  const Icon = run(code).default
  expect(markupOf(Icon)).toBe('<svg viewBox="0 0 9 9" stroke="red"><path d="M0 0h9"></path></svg>')
  expect(markupOf(Icon, { variant: 'bold', nonce: 'n' })).toMatch(
    /^(?!.*stroke).*<style nonce="n">/,
  )
  expect(ownProps.map(({ name }) => name)).toEqual(['variant', 'nonce'])
  expect(code).toMatch(/^\/\*! MIT/)
  expect(declaration).toContain('"line" | "bold"')
})

test('variants have different ids where React has no useId', async () => {
  const sources = { line: fileOf(gradient), bold: fileOf(`${gradient}<path d="M0 0h9"/>`) }
  const Icon = run((await converted(sources)).code, {
    react: { ...React, useId: undefined },
  }).default
  const ids = Object.keys(sources).map((variant) => {
    const [, id, reference] = / id="(\w+)".*url\(#(\w+)/.exec(markupOf(Icon, { variant }))
    expect(reference).toBe(id)
    return id
  })
  expect(ids[1]).not.toBe(ids[0])
})

test('a prop cannot be named variant', async () => {
  const conversion = converted({ line: fileOf(gradient) }, { valueProps: { variant: 'red' } })
  await expect(conversion).rejects.toThrow('both variants and valueProps')
})

test('an icon draws the same with the shared module as with its own code', async () => {
  const options = { a11y: true, descProp: true }
  const sources = { line: fileOf(`<title>Gem</title>${gradient}`) }
  const { code } = await converted(sources, options, './shared')
  expect(code).not.toMatch(/aria-|useId/)
  const sharing = run(code, { './shared': run(compileShared(optionsOf(options), 'cjs')) }).default
  const alone = run((await converted(sources, options)).code).default
  for (const props of [{}, { title: '' }, { titleId: 't', desc: 'Red', descId: 'd' }]) {
    expect(markupOf(sharing, props)).toBe(markupOf(alone, props))
  }
})

test.each([
  [{ a11y: true, sizeProp: true, valueProps: { ink: 'red' } }, ['size', 'ink', 'title', 'titleId']],
  [{ native: true, descProp: true, dimensions: 'scale' }, ['desc', 'width', 'height']],
])('the type of any icon has the props of %j', (options, names) => {
  const icons = [{ name: 'Bell', source: './Bell.js', imported: 'default', isAlias: false }]
  const { declaration } = compileNames(icons, optionsOf(options), 'esm')
  expect(declaration.match(/\w+(?=\?:)/g)).toEqual(names)
})
