import { generate } from '@babel/generator'
import { expect, test } from 'vitest'
import { Expressions } from '../../src/ast/expressions.ts'
import { toJsx } from '../../src/jsx/index.ts'
import { element } from '../../src/tree/hast.ts'

function print(properties, settings) {
  const warnings = []
  const context = {
    dialect: 'react',
    expressions: new Expressions(),
    warn: (code) => warnings.push(code),
    ...settings,
  }
  const { code } = generate(toJsx(element('rect', properties), context), { concise: true })
  return [code.slice('<rect'.length, -'/>'.length).trim(), ...warnings].join(' | ')
}

test.each([
  [
    'camel-case-names',
    { 'fill-rule': 'evenodd', 'data-a-b': 'x' },
    {},
    'fillRule="evenodd" data-a-b="x"',
  ],
  ['camel-case-names', { 'fill-rule': 'evenodd' }, { dialect: 'preact' }, 'fill-rule="evenodd"'],
  ['camel-case-names', { strokeWidth: '2' }, {}, ' | dropped-attribute'],
  ['values', { x: '1', y: '01', id: '1' }, {}, 'x={1} y="01" id="1"'],
  ['values', { x: '.5' }, { mayRespellNumbers: true }, 'x={0.5}'],
  [
    'style-objects',
    { style: 'stroke-width:2;--a:b' },
    {},
    'style={{ strokeWidth: 2, "--a": "b" }}',
  ],
  ['style-objects', { style: ';' }, {}, ''],
  [
    'typescript',
    { 'fill-rule': 'odd' },
    { typescript: true },
    '{...{ fillRule: "odd" } as object}',
  ],
  ['typescript', { style: '--a:b' }, { typescript: true }, 'style={{ "--a": "b" } as object}'],
])('%s: %j with %j', (_, properties, settings, expected) => {
  expect(print(properties, settings)).toBe(expected)
})
