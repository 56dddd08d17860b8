import fs from 'node:fs'
import { parse } from '@babel/parser'
import { expect, test } from 'vitest'
import { optionTable } from '../../src/options/table.js'

const fields = ['types', 'output-options'].flatMap((name) => {
  const code = fs.readFileSync(new URL(`../../src/options/${name}.ts`, import.meta.url), 'utf8')
  return parse(code, { sourceType: 'module', plugins: ['typescript'] })
    .program.body.map((node) => node.declaration ?? node)
    .filter(({ type, id }) => type === 'TSInterfaceDeclaration' && id.name.endsWith('Options'))
    .flatMap(({ body }) => body.body)
})

test("each option's type has a doc comment, which an editor shows", () => {
  const names = (list) => [...new Set(list.map(({ key }) => key.name))].sort()
  expect(names(fields)).toEqual(Object.keys(optionTable).sort())
  const hasDoc = ({ leadingComments }) => /^\*\s+\S.*\.\s*$/s.test(leadingComments?.at(-1).value)
  expect(names(fields.filter((field) => !hasDoc(field)))).toEqual([])
})
