import { optionTable } from '@svgcast/core/internal'
import { beforeAll, describe, expect, test } from 'vitest'
import { useCli } from '../../packages/cli/test/project.mjs'
import { cases, otherOptions, usualSource } from './option-cases.mjs'
import { products } from './products.mjs'

const makeProject = useCli()
const rows = Object.entries(cases)
  .flatMap(([name, list]) => list.map((each) => ({ name, source: usualSource, ...each })))
  .map((row, index) => ({ ...row, index, options: { ...row.others, [row.name]: row.value } }))

test('every option has a case, or is listed as leaving components alone', () => {
  expect([...Object.keys(cases), ...otherOptions].sort()).toEqual(Object.keys(optionTable).sort())
})

test('no case passes without its option', async () => {
  const changing = rows.filter(({ isDefault }) => !isDefault)
  const inputs = changing.map(({ source, others = {} }) => ({ source, options: others }))
  const results = await products.written(makeProject, inputs)
  for (const [index, { name, see, expected }] of changing.entries()) {
    expect.soft(see(results[index]), name).not.toEqual(expected)
  }
})

describe.each(Object.keys(products))('%s', (product) => {
  let results
  beforeAll(async () => {
    results = await products[product](makeProject, rows)
  })

  test.each(rows)('$name: $value', ({ index, see, expected, warns = {}, instead = {} }) => {
    const result = results[index]
    if (warns[product]) expect(result.said).toMatch(warns[product])
    else expect(see(result), result.said).toEqual(product in instead ? instead[product] : expected)
  })
})
