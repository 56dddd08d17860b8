import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { copyExample, expectExamplePage } from './example-page.mjs'
import { packages } from './webpack-install.mjs'

const makeProject = useInstalledProjects(packages)
const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}

test.each(['production', 'development'])(
  'the webpack example builds for %s, and shows its page with a clean console',
  async (mode) => {
    const folder = copyExample('webpack', makeProject())
    const flags = mode === 'development' ? ['--development'] : []
    execFileSync(process.execPath, ['build.js', ...flags], { cwd: folder })
    const script = fs.readFileSync(path.join(folder, 'dist/main.js'), 'utf8')
    expect(script.includes('__webpack_require__')).toBe(mode === 'development')

    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const serve = ({ pathname }) => ({
      body: fs.readFileSync(path.join(folder, pathname)),
      contentType: types[path.extname(pathname)],
    })
    const { page, messages } = await openPage(browser, 'http://localhost', { serve })
    await page.goto('http://localhost/index.html')
    await page.waitForSelector('main svg')
    await expectExamplePage(page, { hearts: 2 })
    expect(messages.filter(({ text }) => !text.includes('React DevTools'))).toEqual([])
  },
)
