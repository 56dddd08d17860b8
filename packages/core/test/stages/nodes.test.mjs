import { generate } from '@babel/generator'
import { expect, test } from 'vitest'
import { attributeAsProperty, jsxAttribute, object } from '../../src/ast/nodes.js'

test.each(['plain', 'é\\', 'é\\n', 'a"b', 'a&amp;b', true])(
  'the attribute %j has the same value as a property',
  (value) => {
    const { code } = generate(object([attributeAsProperty(jsxAttribute('aria-label', value))]))
    expect(new Function(`return ${code}`)()).toEqual({ 'aria-label': value })
  },
)
