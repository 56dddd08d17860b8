import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { startSite } from './support/site.mjs'

const site = await startSite({ withManual: true })
afterAll(site.stop)

const inCheckout = (path) => new URL(`../../../${path}`, import.meta.url)

test('every page of the manual is reached from the playground, fits a phone and has no dead link', async () => {
  const { page, blocked } = await site.open()
  await page.setViewportSize({ width: 320, height: 640 })
  const idsByPage = new Map([[page.url(), []]])
  const links = []
  for (const [address, ids] of idsByPage) {
    await page.goto(address)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(320)
    ids.push(...(await page.$$eval('[id]', (all) => all.map(({ id }) => id))))
    const found = await page.$$eval('a', (all) => all.map(({ href }) => href))
    for (const link of found.filter((href) => href.startsWith(site.origin))) {
      const [target, anchor] = link.split('#')
      if (!target.endsWith('.html')) await fetch(target)
      else if (!idsByPage.has(target)) idsByPage.set(target, [])
      if (anchor) links.push([target, anchor])
    }
  }
  expect(links.filter(([target, anchor]) => !idsByPage.get(target).includes(anchor))).toEqual([])
  expect([site.strays, blocked]).toEqual([[], []])

  const pages = readdirSync(inCheckout('docs')).filter((name) => name.endsWith('.md'))
  expect([...idsByPage.keys()]).toEqual(
    expect.arrayContaining(
      pages.map((name) => `${site.origin}/site/manual/${name.replace(/md$/, 'html')}`),
    ),
  )
})

test('the install page hands out this version of the package', async () => {
  const { page } = await site.open()
  await page.getByRole('link', { name: 'Install', exact: true }).click()
  const link = page.getByRole('link', { name: /\.tgz$/ })
  const { version } = JSON.parse(readFileSync(inCheckout('package.json'), 'utf8'))
  expect(await page.textContent('pre')).toBe(`npm install -D ./svgcast-${version}.tgz\n`)

  const response = await fetch(await link.evaluate(({ href }) => href))
  const input = Buffer.from(await response.arrayBuffer())
  const files = execFileSync('tar', ['-tzf', '-'], { input, encoding: 'utf8' }).split('\n')
  expect(files).toContain('package/dist/cli/bin/svgr.cjs')
})
