import { createRequire } from 'node:module'
import { compileModule, resolveOptions, transform } from '@svgcast/core'
import { PNG } from 'pngjs'
import { createElement } from 'react'
import { expect, test, vi } from 'vitest'
import { evaluate, run, svg } from '../../packages/core/test/rendered.mjs'
import { clipped } from './project.mjs'

const { ImageResponse } = createRequire(import.meta.url)('next/og')
const { options } = resolveOptions({ options: { runtimeConfig: false } })
const imported = (source) => run(compileModule(source, options, { format: 'cjs' }).code).default

/** The colours at the centre and in a corner of the component's social image. */
async function coloursOf(Icon) {
  const logged = vi.spyOn(console, 'error')
  const size = { width: 40, height: 40 }
  const page = createElement(
    'div',
    { style: { display: 'flex', background: '#fff' } },
    createElement(Icon, size),
  )
  const { data } = PNG.sync.read(Buffer.from(await new ImageResponse(page, size).arrayBuffer()))
  expect(logged).not.toHaveBeenCalled()
  logged.mockRestore()
  return [20 * 40 + 20, 41].map((pixel) => data.toString('hex', pixel * 4, pixel * 4 + 3))
}

test('an imported component with ids draws', async () => {
  expect(await coloursOf(imported(clipped))).toEqual(['cc0000', 'ffffff'])
})

test("so does a written one, with idScope 'file'", async () => {
  const code = await transform(clipped, { runtimeConfig: false, idScope: 'file' })
  expect(await coloursOf(evaluate(code).default)).toEqual(['cc0000', 'ffffff'])
})

test('a long list of elements, styled by class, draws', async () => {
  const discs = [20, 16, 12, 8, 4].map((r) => `<circle class="st0" cx="20" cy="20" r="${r}"/>`)
  const source = svg(`<style>.st0{fill:#00a000}</style>${discs.join('')}`)
  expect(await coloursOf(imported(source))).toEqual(['00a000', 'ffffff'])
})
