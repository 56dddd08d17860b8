// Converts the files that it is sent with one tool, and answers with the time taken.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import measured from './measured.cjs'

const require = createRequire(import.meta.url)
const plain = { prettier: false, runtimeConfig: false }

const tools = {
  svgcast(svgo) {
    const { transform } = require(measured())
    return (svg, state) => transform(svg, { ...plain, svgo }, state)
  },
  SVGR(svgo) {
    const { transform } = require('@svgr/core')
    const plugins = (svgo ? ['svgo', 'jsx'] : ['jsx']).map((name) =>
      require(`@svgr/plugin-${name}`),
    )
    return (svg, state) => transform(svg, { ...plain, plugins }, state)
  },
  // Parcel's own converter, in Rust. It always optimises.
  Parcel() {
    const { svgReact } = require('@parcel/rust')
    return (svg) => svgReact({ code: Buffer.from(svg), config: { svgoConfig: { default: true } } })
  },
  '@svgr-rs/core'() {
    const { transform } = require('@svgr-rs/core')
    return (svg, state) => transform(svg, {}, state)
  },
}

let convert, sources
process.on('message', async ({ files, svgo }) => {
  sources ??= files.map((filePath) => ({ filePath, svg: fs.readFileSync(filePath, 'utf8') }))
  const start = performance.now()
  convert ??= tools[process.argv[2]](svgo)
  for (const { svg, filePath } of sources) await convert(svg, { filePath, componentName: 'Icon' })
  process.send({ time: performance.now() - start })
})
