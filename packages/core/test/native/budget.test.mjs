import { expect, test } from 'vitest'
import { convert, svg } from '../rendered.mjs'

test('past the budget, one warning names the first rule that native output lacks', () => {
  const css = `#first{fill:red}path{${'--a:1;'.repeat(2000)}}.later{fill:blue}`
  const body = `<path id="first" class="later" d="M0 0h9v9z"/>${'<path d="M0 0h9v9z"/>'.repeat(999)}`
  const { code, warnings } = convert(svg(`<style>${css}</style>${body}`), { native: true })
  expect(code).toContain('fill="red"')
  expect(warnings).toMatchObject([
    { code: 'dropped-style', message: expect.stringContaining('from the rule "path" on') },
  ])
})
