import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { compileModule, resolveOptions } from '@svgcast/core'
import { createElement } from 'react'
import { expect, test } from 'vitest'
import { artworkSample, svgFilesIn } from '../../../test/support/corpus.mjs'
import { convert, renderAll, run } from './rendered.mjs'

test.each(['bootstrap-icons', 'lucide-static'])(
  'every icon of %s renders with no warning',
  (set) => {
    const paths = svgFilesIn(
      fileURLToPath(new URL(`../../../node_modules/${set}/icons`, import.meta.url)),
    )
    const { options } = resolveOptions({ options: { runtimeConfig: false } })
    expect(paths.length).toBeGreaterThan(1000)
    for (const filePath of paths) {
      const { code, warnings } = compileModule(readFileSync(filePath), options, {
        filePath,
        format: 'cjs',
      })
      expect(warnings).toEqual([])
      expect(renderAll(createElement(run(code).default))[0].children, filePath).not.toEqual([])
    }
  },
)

test("gzipped, the safe preset's artwork is within 3% of SVGO's default preset's", () => {
  const files = artworkSample().map((path) => readFileSync(path))
  const size = (options) =>
    files.reduce((sum, file) => sum + gzipSync(convert(file, options).code).length, 0)
  expect(size({}) / size({ svgoConfig: { plugins: ['preset-default'] } })).toBeLessThan(1.03)
})
