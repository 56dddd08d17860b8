import Check from 'lucide-static/icons/check.svg'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import Heart from '../icons/heart.svg?react'
import Lock from '../icons/lock.svg'
import lockUrl from '../icons/lock.svg?url'

const render = (component, props) => renderToStaticMarkup(createElement(component, props))

test('an import gives the real component, under its config', () => {
  expect(render(Lock, { title: 'Private', width: 48 })).toMatch(
    /^<svg.* width="48".*>Private<\/title>/,
  )
})

test('?react gives the component too', () => {
  expect(render(Heart)).toMatch(/^<svg.*<linearGradient/)
})

test('?url gives a URL', () => {
  expect(lockUrl).toMatch(/^data:image\/svg\+xml/)
})

test('an icon set in node_modules is converted', () => {
  expect(render(Check)).toContain('lucide-check')
})
