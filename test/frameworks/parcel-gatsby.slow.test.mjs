import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { square } from '../hosts/render.mjs'
import { install, packTarball, pinned, run, useOutsideFolders } from '../install/install.mjs'

const makeFolder = useOutsideFolders()
let tarball

beforeAll(async () => {
  tarball = await packTarball(makeFolder())
}, 900_000)

async function projectWith(tools, files) {
  const folder = makeFolder()
  // An install script under Gatsby downloads an image library that this site does not use.
  await install(folder, '--ignore-scripts', tarball, ...tools, ...pinned('react', 'react-dom'))
  writeFiles(folder, files)
  return folder
}

function textsIn(folder, extension) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
    .join('\n')
}

test('Parcel takes the Babel plugin, keeps its own url: imports, and notices an edit', async () => {
  // Parcel fails on any package.json under the newest version of this parser.
  const folder = await projectWith(['parcel@2.16.4', '@lezer/lr@1.4.2', '@babel/core@7'], {
    '.babelrc': '{ "plugins": ["svgcast/babel-plugin"] }',
    'logo.svg': square(),
    'photo.svg': square('#abcdef'),
    'index.html': '<div id="root"></div><script type="module" src="main.jsx"></script>',
    'main.jsx': `import { createRoot } from 'react-dom/client'
      import Logo from './logo.svg'
      import photo from 'url:./photo.svg'
      createRoot(document.getElementById('root')).render(<><Logo /><img src={photo} /></>)`,
  })
  const dist = path.join(folder, 'dist')
  const build = async () => {
    fs.rmSync(dist, { recursive: true, force: true })
    await run(folder, 'npx', '--no', '--', 'parcel', 'build', 'index.html', '--no-optimize')
    return textsIn(dist, '.js')
  }
  expect(await build()).toContain('fill: "#123456"')
  expect(textsIn(dist, '.svg')).toContain('#abcdef')
  writeFiles(folder, { 'logo.svg': square('#654321') })
  expect(await build()).toContain('fill: "#654321"')
}, 900_000)

test('Gatsby takes SvgcastPlugin, and keeps its URLs for ?url and CSS', async () => {
  const folder = await projectWith(['gatsby@5.16.1'], {
    'gatsby-node.js': `const { SvgcastPlugin } = require('svgcast/webpack')
      exports.onCreateWebpackConfig = ({ actions }) =>
        actions.setWebpackConfig({ plugins: [new SvgcastPlugin()] })`,
    'src/logo.svg': square(),
    'src/page.css': 'main { background: url(./logo.svg) }',
    'src/pages/index.js': `import * as React from 'react'
      import Logo from '../logo.svg'
      import url from '../logo.svg?url'
      import '../page.css'
      export default function Page() { return <main><Logo /><img src={url} alt="" /></main> }`,
  })
  await run(folder, 'npx', '--no', '--', 'gatsby', 'build', '--no-uglify')
  const html = fs.readFileSync(path.join(folder, 'public/index.html'), 'utf8')
  expect(html).toMatch(/<main><svg [^>]*><path [^>]*fill="#123456"/)
  expect(html).toMatch(/<img src="(data:image\/svg|\/[^"]*\.svg)/)
  expect(html).toMatch(/background:\s*url\("?(data:image\/svg|\/[^)]*\.svg)/)
}, 900_000)
