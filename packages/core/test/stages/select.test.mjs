import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Budget } from '../../src/css/budget.ts'
import { selectorEngine } from '../../src/css/select.ts'
import { tokenize } from '../../src/css/tokens.ts'
import { allElements, element } from '../../src/tree/hast.ts'

const { tree } = fc.letrec((tie) => ({
  tree: fc
    .tuple(
      fc.constantFrom('g', 'g', 'path'),
      fc.constantFrom({}, {}, { class: 'a' }, { class: 'a b' }, { id: 'i' }, { fill: 'red' }),
      fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tree'), { maxLength: 5 })),
    )
    .map((parts) => element(...parts)),
}))
const compound = fc.constantFrom(
  ...['*', 'g', 'path', '.a', '.b', 'path.a', '#i', ':root', '[fill]', '[fill="red"]'],
  ...[':nth-child(2)', 'g:nth-last-child(1)', ':nth-of-type(2)', ':nth-last-of-type(odd)'],
  ...[':is(#i>*)', ':where(.b,#i)', ':not(.a)', ':has(#i)', ':only-of-type'],
)
const selector = fc
  .tuple(
    fc.array(fc.tuple(compound, fc.constantFrom(' ', '>', '+', '~')), { maxLength: 3 }),
    compound,
  )
  .map((parts) => parts.flat(2).join(''))

test('narrowing the search loses no element that a test of every element finds', () => {
  let found = 0
  const property = fc.property(fc.array(tree), fc.array(selector), (children, selectors) => {
    const root = element('svg', {}, children)
    const all = allElements(root)
    const select = selectorEngine(root)
    for (const css of selectors) {
      const positions = (among) => select(tokenize(css), among).map((node) => all.indexOf(node))
      const expected = positions(all)
      expect(positions(undefined), css).toEqual(expected)
      found += expected.length
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
  expect(found).toBeGreaterThan(1000)
})

/** A file of `count` groups that each hold a path. */
function groups(count) {
  const group = (_, index) => element('g', { id: `c${index}`, n: `${index}` }, [element('path')])
  return element('svg', { id: 'top' }, Array.from({ length: count }, group))
}

test.each([
  'g:nth-child(N)',
  'g:nth-last-of-type(N)>*',
  '#cN path',
  '#top #cN>path',
  '#cN+g path',
  '[n="N"] path',
  ':is(#cN) path',
  'svg>#cN:first-of-type',
])('ten times as many rules like %s, in ten times the file, take ten times the steps', (shape) => {
  const [few, many] = [200, 2000].map((count) => {
    const root = groups(count)
    const budget = new Budget(root)
    const select = selectorEngine(root, budget)
    for (let index = 1; index <= count; index++) select(tokenize(shape.replace('N', index)))
    return budget.steps
  })
  expect(few).toBeGreaterThan(100)
  expect(many / few).toBeLessThan(11)
})

test('the budget stops one selector that would backtrack without end', () => {
  let root = element('path')
  for (let depth = 0; depth < 200; depth++) root = element('g', {}, [root])
  const budget = new Budget(root)
  expect(selectorEngine(root, budget)(tokenize(`:empty ${'g '.repeat(20)}path`))).toBeUndefined()
})
