// The preview reads a component's code and never runs it. It must still show what running it would.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { htmlToJsx } from '@svgcast/html'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { fixtures, svgFilesIn } from '../../../test/support/corpus.mjs'
import { convert, evaluate } from '../../core/test/rendered.mjs'
import { readable, render } from '../src/worker/render.ts'

function run(code) {
  return renderToStaticMarkup(createElement(evaluate(code, { jsx: 'automatic' }).default))
}

test.each([
  {},
  { svgo: false, titleProp: true, descProp: true, a11y: true, displayName: true },
  {
    sizeProp: true,
    childrenProp: true,
    svgRef: true,
    valueProps: { accent: 'red', weight: 'stroke-width' },
  },
  { icon: true, currentColor: true, a11y: true, svgProps: { x: '{-1}', role: '{"img"}' } },
])('a drawing, with %j', (options) => {
  const files = svgFilesIn(join(fixtures, 'render'))
  expect(files.length).toBeGreaterThan(20)
  for (const file of files) {
    const { code } = convert(readFileSync(file), { ...options, ...readable, idScope: 'file' })
    expect(render(code), file).toBe(run(code))
  }
})

test.each([
  '<p style="--a: 1; top: -1px" tabindex=-1 hidden>a&nbsp;<b>{b}</b> <!-- c --> &lt;\n<i>d</i></p>text',
  '<pre>\n\n a\n\tb </pre><textarea>\n c\n</textarea><style>a>b{content:"`${c}`"}</style>',
  '<select multiple><option selected>a<option>b</select><input value=a checked onclick="b()">',
  '<!doctype html><title>a</title><my-tag class=b some:name=c><svg><use xlink:href="#d"/></svg>',
])('the markup %j', async (html) => {
  const code = await htmlToJsx(html, { ...readable, componentName: 'Preview' })
  expect(render(code)).toBe(run(code))
})
