import { expect, test } from 'vitest'
import { batching } from '../../src/format/batch.ts'

const moduleOf = (name) => `const ${name} = 1;\nexport default ${name};`

function formatterWithLog() {
  const calls = []
  const format = batching(async (code) => {
    calls.push(code)
    return code.includes('Broken') ? undefined : `${code.replaceAll('1', '2')}\n`
  })
  return { calls, format }
}

const formatted = (name) => `const ${name} = 2;\nexport default ${name};\n`

test('modules that come while the formatter is busy share one call', async () => {
  const { calls, format } = formatterWithLog()
  const names = ['A', 'B', 'C', 'D']
  expect(await Promise.all(names.map(moduleOf).map(format))).toEqual(names.map(formatted))
  expect(calls).toHaveLength(2)
})

test('a module that cannot be formatted fails alone', async () => {
  const { format } = formatterWithLog()
  const results = await Promise.all(['A', 'B', 'Broken', 'D'].map(moduleOf).map(format))
  expect(results).toEqual([formatted('A'), formatted('B'), undefined, formatted('D')])
})
