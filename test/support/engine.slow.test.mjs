import { PNG } from 'pngjs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { engineNames, openEngine } from './engine.mjs'
import { startSite } from './engines/site.mjs'

const body = '<!doctype html><body style="margin:0;background:#0f0">'
const serve = ({ pathname }) => (pathname === '/' ? { contentType: 'text/html', body } : undefined)
const viewport = { width: 640, height: 480 }

describe.each(engineNames)('%s', (name) => {
  let page
  beforeAll(async () => {
    page = await openEngine(name, { serve, viewport })
    await page.visit('/')
  })
  afterAll(() => page?.close())

  test('runs a function in a page of the given size', async () => {
    const measure = async (factor) => [innerWidth * factor, innerHeight * factor]
    expect(await page.evaluate(measure, 2)).toEqual([1280, 960])
    await expect(page.evaluate(() => JSON.parse('{'))).rejects.toThrow('SyntaxError')
  })

  test('pictures the latest state of the page', async () => {
    await page.evaluate(() => void (document.body.style.background = '#00f'))
    const { width, height, data } = PNG.sync.read(await page.screenshot({ height: 100 }))
    expect([width, height, ...data.subarray(0, 4)]).toEqual([640, 100, 0, 0, 255, 255])
  })

  test('reaches no other origin', async () => {
    const reached = []
    const other = await startSite((url) => void reached.push(url.href))
    const url = `${other.origin}/picture.png`
    await page.evaluate((address) => fetch(address, { mode: 'no-cors' }).catch(() => {}), url)
    other.close()
    expect(reached).toEqual([])
    await expect.poll(() => page.blocked).toContain(url)
  })
})
