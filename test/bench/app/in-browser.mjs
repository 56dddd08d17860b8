import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { pageOf } from './page.mjs'

const renders = 50

function timed(work) {
  const start = performance.now()
  flushSync(work)
  return performance.now() - start
}

/** Milliseconds for the first render of a new page, which hydrates `markup` if given, and for a later one. */
globalThis.measure = (code, markup) => {
  const page = pageOf(code)
  const container = document.body.appendChild(document.createElement('main'))
  container.innerHTML = markup ?? ''
  let root
  const first = timed(() => {
    root = markup ? hydrateRoot(container, page()) : createRoot(container)
    if (!markup) root.render(page())
  })
  const isRendered = Object.keys(container.querySelector('svg')).some((key) =>
    key.startsWith('__react'),
  )
  if (!isRendered) throw new Error('React had not finished when the clock stopped')
  let later = 0
  for (let count = 0; count < renders; count++) later += timed(() => root.render(page()))
  return { first, later: later / renders }
}
