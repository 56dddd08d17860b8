// Renders a build's page as a running server does, and prints the markup and the time for one page.
import fs from 'node:fs'
import { renderToString } from 'react-dom/server'
import { pageOf } from './page.mjs'

const page = pageOf(fs.readFileSync(0, 'utf8'))
// Measuring its bytes flattens the string, as sending it would.
const respond = () => Buffer.byteLength(renderToString(page()))
const times = Array.from({ length: 60 }, () => {
  const start = performance.now()
  respond()
  return performance.now() - start
})
const warm = times.slice(20)
const time = warm.reduce((sum, each) => sum + each) / warm.length
console.log(JSON.stringify({ time, markup: renderToString(page()) }))
