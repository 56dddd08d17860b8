// What the playground hands out on its defaults, taken to new apps outside the checkout.
import fs from 'node:fs'
import path from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { buildNext } from '../../../test/hosts/next-run.mjs'
import { checkout } from '../../../test/hosts/project.mjs'
import { attempt } from '../../../test/install/install.mjs'
import { useInstalledProjects } from '../../../test/install/shared.mjs'
import { openPage } from '../../../test/support/browser.mjs'
import { startSite, types } from './support/site.mjs'

const icons = path.join(checkout, 'examples/icons')
const react = [
  'react',
  'react-dom',
  'typescript',
  '@types/react',
  '@types/react-dom',
  '@types/node',
]
const languages = [
  ['JavaScript', 'jsx'],
  ['TypeScript', 'tsx'],
]
const site = await startSite()
const handOuts = {}

beforeAll(async () => {
  for (const [, extension] of languages) handOuts[extension] = await collect(extension)
})
afterAll(site.stop)

async function collect(extension) {
  const { page, code, textOf, settled, unfoldOptions } = await site.open()
  const saved = async (button) => {
    await settled()
    await page.waitForSelector('#gallery:is([hidden], [aria-busy=false])', { state: 'attached' })
    const [download] = await Promise.all([page.waitForEvent('download'), page.click(button)])
    return [download.suggestedFilename(), fs.readFileSync(await download.path())]
  }
  const zipped = async () => {
    const [, bytes] = await saved('#download-zip')
    const entries = Object.entries(unzipSync(bytes))
    return Object.fromEntries(entries.map(([name, content]) => [name, strFromU8(content)]))
  }
  await unfoldOptions()
  await page.setChecked('#option-typescript', extension === 'tsx')
  const files = [[`Copied.${extension}`, await code()]]
  const config = await textOf('#config')
  await page.click('#sample-form')
  files.push(await saved('#download'))

  await page.setInputFiles('#folder-picker', icons)
  await page.waitForSelector('#gallery[aria-busy=false]')
  const [zip, command] = [await zipped(), await textOf('#command')]
  // As the note below the command says.
  await page.selectOption('#option-idScope', 'request')
  const zipForNext = await zipped()
  await page.selectOption('#option-idScope', 'instance')

  await page.click('#sample-icon')
  for (const name of ['ref', 'memo', 'titleProp', 'sizeProp']) await page.check(`#option-${name}`)
  await settled()
  await page.click('#pickables button')
  files.push(await saved('#download'))
  await page.close()
  return { files: Object.fromEntries(files), config, zip, zipForNext, command }
}

const usage = `import Copied from './Copied'
import Signup from './Signup'
import SvgSend from './SvgSend'
import { Gem as Configured } from './configured/out'
import { Gem as Written } from './components'
import { Gem as Zipped } from './zip'
import { Sun } from './zip/weather'

export default function App() {
  return (
    <main>
      <Copied data-from="copy" />
      <SvgSend data-from="download" title="Send" size={32} accent="teal" />
      <Zipped data-from="zip" />
      <Sun data-from="subfolder" />
      <Written data-from="command" />
      <Configured data-from="config" />
      <Signup />
    </main>
  )
}
`

async function shell(folder, line) {
  // npx must find the command that is installed, and fetch none.
  const { status, output } = await attempt(folder, ['sh', '-c', line], { npm_config_yes: 'false' })
  expect(status, output).toBe(0)
  expect(output).not.toMatch(/warning/i)
}

/** Puts every hand-out in a project's folder, and gives what the command wrote there. */
async function takeTo(folder, { files, zip, config, command }) {
  const inZip = Object.entries(zip).map(([name, code]) => [`zip/${name}`, code])
  for (const [name, content] of [
    ...Object.entries(files),
    ...inZip,
    ['configured/.svgrrc', config],
  ]) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
  fs.cpSync(icons, path.join(folder, 'icons'), { recursive: true })
  fs.cpSync(icons, path.join(folder, 'configured/icons'), { recursive: true })
  await shell(folder, command)
  await shell(path.join(folder, 'configured'), 'npx svgr -d out icons')
  const read = (name) => [name, fs.readFileSync(path.join(folder, 'components', name), 'utf8')]
  return Object.fromEntries(Object.keys(zip).map(read))
}

function expectAllIn(html) {
  const sources = html.match(/(?<=<svg[^>]* data-from=")\w+/g)
  expect(sources).toEqual(['copy', 'download', 'zip', 'subfolder', 'command', 'config'])
  expect(html).toContain('stroke="teal"')
  expect(html).toContain('<form class="signup"')
}

describe('a new Vite app', () => {
  const tools = ['create-vite@9.4.1', 'vite', '@vitejs/plugin-react']
  const makeProject = useInstalledProjects([...tools, ...react])

  test.each(languages)('in %s builds and draws them all', async (_, extension) => {
    const name = extension === 'tsx' ? 'template-react-ts' : 'template-react'
    const copyOf = path.join(makeProject(), '../node_modules/create-vite', name)
    const app = makeProject({ [`src/App.${extension}`]: usage }, { copyOf })
    expect(await takeTo(path.join(app, 'src'), handOuts[extension])).toEqual(
      handOuts[extension].zip,
    )
    await shell(app, 'npm run build')

    const serve = ({ pathname }) => {
      const file = path.join(app, 'dist', pathname)
      return { body: fs.readFileSync(file), contentType: types[path.extname(file)] }
    }
    const { page, messages } = await openPage(site.browser, site.origin, { serve })
    await page.goto(`${site.origin}/index.html`)
    expectAllIn(await page.innerHTML('main'))
    expect(messages).toEqual([])
    await page.close()
  })
})

describe('a new Next.js app', () => {
  const makeProject = useInstalledProjects(['next', ...react])
  const tsconfig = fs.readFileSync(path.join(checkout, 'examples/next/tsconfig.json'))

  test.each(languages)('in %s renders them all in a Server Component', async (_, extension) => {
    const isTyped = extension === 'tsx'
    const app = makeProject({
      ...(isTyped && { 'tsconfig.json': tsconfig }),
      [`app/page.${extension}`]: usage,
      [`app/layout.${extension}`]: `export default function Layout({ children }${isTyped ? ': { children: React.ReactNode }' : ''}) {
        return <html lang="en"><body>{children}</body></html>
      }`,
    })
    const written = await takeTo(path.join(app, 'app'), handOuts[extension])
    expect(written).toEqual(handOuts[extension].zipForNext)
    await buildNext(app, 'turbopack')
    expectAllIn(fs.readFileSync(path.join(app, '.next/server/app/index.html'), 'utf8'))
  })
})
