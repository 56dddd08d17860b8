import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { patiently, runCommand, square, startSite } from './support/site.mjs'

const site = await startSite()
afterAll(site.stop)

async function open(fragment) {
  const tab = await site.open(fragment)
  onTestFinished(() => tab.page.close())
  await tab.settled()
  return tab
}

const linkTo = (content) => `#v2=${gzipSync(JSON.stringify(content)).toString('base64url')}`

async function openEdited() {
  const tab = await open()
  await tab.enter(square.replace('<rect', '<title>日本 é 🎨</title><rect'))
  await tab.unfoldOptions()
  await tab.page.check('#option-typescript')
  await tab.page.uncheck('#option-semi')
  await tab.page.check('#option-icon')
  await tab.page.getByLabel('icon size').fill('20')
  await tab.page.selectOption('#option-expandProps', 'none')
  await tab.page.fill('#option-keepIds', 'a, b')
  await tab.page.fill('#option-valueProps', 'accent=#f00')
  return tab
}

async function stateOf({ page, code, textOf }) {
  return [await code(), await textOf('#config'), await page.inputValue('#source')]
}

test('the source and the options outlast a reload', async () => {
  const tab = await openEdited()
  const before = await stateOf(tab)
  await tab.page.reload()
  expect(await stateOf(tab)).toEqual(before)
})

test('a link carries the source and the options in its fragment', async () => {
  const tab = await openEdited()
  await tab.page.click('#share')
  const readClipboard = () => tab.page.evaluate(() => navigator.clipboard.readText())
  await expect.poll(readClipboard, patiently).toMatch(/\/site\/index\.html#v2=[\w-]+$/)
  const other = await open(new URL(await readClipboard()).hash)
  expect(await stateOf(other)).toEqual(await stateOf(tab))
  expect(await other.textOf('#notice')).toBe('')

  await other.enter('<b>Edited</b>')
  expect(new URL(other.page.url()).hash).toBe('')
  await other.page.reload()
  expect(await other.code()).toBe('<b>Edited</b>\n')
  expect(site.strays).toEqual([])
})

test('going back from a link brings back what the tab held', async () => {
  const { page, enter, code } = await open()
  await enter('<b>Mine</b>')
  await page.goto(page.url() + linkTo({ text: '<i>Theirs</i>' }))
  await expect.poll(code, patiently).toBe('<i>Theirs</i>\n')
  await page.goBack()
  await expect.poll(code, patiently).toBe('<b>Mine</b>\n')
})

test('a link runs no code and loads nothing', async () => {
  const url = `${site.origin}/stray`
  const call = `fetch('${url}')`
  const markup = `<img src='${url}' onerror='console.log(1)'>`
  const { page, code, textOf, colourOf, messages, blocked } = await open(
    linkTo({
      text: square.replace(
        '<rect',
        `<image href="${url}"/><script>${call}</script><rect stroke-linejoin="round"`,
      ),
      options: {
        replaceAttrValues: { round: `{${call}}` },
        svgProps: {
          id: `{import('${url}')}`,
          lang: `{(() => ${call})()}`,
          role: `{\`\${{ toString() { ${call} } }}\`}`,
          name: `{{ get a() { ${call} } }.a}`,
          title: `{"${markup}"}`,
          style: `{{ background: 'url(${url})' }}`,
        },
        // These have no control, so no link can set them.
        template: url,
        configFile: url,
        svgoConfig: { plugins: [url] },
        jsx: { babelConfig: { plugins: [url] } },
        // This has one, but not for a single file.
        ext: 'bat',
      },
    }),
  )
  expect(await code()).toContain(`strokeLinejoin={fetch("${url}")}`)
  expect(await textOf('#notice')).toMatch(/put code in the component/)
  expect(Object.keys(JSON.parse(await textOf('#config')))).toEqual([
    'reactVersion',
    'jsxRuntime',
    'replaceAttrValues',
    'svgProps',
    'ext',
  ])
  expect(await page.inputValue('#option-ext')).toBe('')
  await expect.poll(() => colourOf('#component-frame'), patiently).toBe('ff0000')
  expect(messages.filter(({ type }) => type === 'log' || type === 'pageerror')).toEqual([])
  expect([site.strays, blocked]).toEqual([[], []])
})

test("a link's words stay words in the command", async () => {
  const { code, textOf } = await open(
    linkTo({
      fileName: "../a\n'; echo b '.svg",
      text: square,
      options: { svgProps: { 'data-a': "\x03\x1b[201~'; echo $HOME" } },
    }),
  )
  const command = await textOf('#command')
  expect(command).not.toMatch(/\p{Cc}/u)
  const cwd = site.newFolder()
  writeFileSync(join(cwd, "..a'; echo b '.svg"), square)
  expect(runCommand(command, cwd)).toBe(await code())
})

test.each([
  ['is cut short', linkTo({ text: square }).slice(0, -20)],
  ['holds no source', linkTo({ text: 1 })],
  ['unpacks to too much', linkTo({ text: ' '.repeat(21_000_000) })],
])('a link that %s is refused', async (_, fragment) => {
  const { textOf } = await open(fragment)
  expect(await textOf('#notice')).toBe('This link is damaged or cut short, so it was not opened.')
  expect(await textOf('#source-name')).toBe('dusk.svg')
})
