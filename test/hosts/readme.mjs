import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { checkout } from './project.mjs'
import { square } from './render.mjs'

const readme = fs.readFileSync(path.join(checkout, 'README.md'), 'utf8')

/** The README's two examples of an import, as cases of the suite that all hosts share. */
export function readmeCases(photoSource) {
  const photo = exampleWith(`'./photo.svg?url'`)
  const [, propInNext] = photo.match(/\/\/ in Next\.js, (src=\{.*\})/)
  return {
    'cases/logo.svg': square('#654321'),
    'cases/photo.svg': photoSource,
    'cases/readmeLogo.js': compiled(`${exampleWith(`'./logo.svg'`)}
      export default { readmeLogo: <Header /> }`),
    'cases/readmePhoto.js': compiled(`${photo}
      export default { readmePhoto: <Photo />, readmePhotoInNext: <img ${propInNext} /> }`),
  }
}

function exampleWith(specifier) {
  const examples = [...readme.matchAll(/^```[jt]sx\n(.*?)^```/gms)].map(([, code]) => code)
  const example = examples.find((code) => code.includes(`from ${specifier}`))
  if (!example) throw new Error(`The README has no example that imports ${specifier}.`)
  return example
}

// Not every host compiles JSX.
function compiled(code) {
  const script = `import { createElement as h } from 'react'\n${code}`
  return transformSync(script, { loader: 'jsx', jsxFactory: 'h' }).code
}
