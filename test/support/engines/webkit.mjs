import { once } from 'node:events'
import { createServer } from 'node:net'
import { PNG } from 'pngjs'
import { makeHome, startProgram } from './program.mjs'

const hint = 'WebKit runs on Linux, from the packages webkit2gtk-driver and xvfb.'

// WebKit pictures what it last painted, which is up to three frames old.
const painted = `(async () => {
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame)
})()`

export async function openWebKit({ site, viewport, onClose }) {
  const { env } = makeHome(onClose)
  const screen = `${viewport.width + 500}x${viewport.height + 500}x24`
  const xvfb = await startProgram(
    ['Xvfb'],
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen],
    { env, onClose, hint },
  )
  const display = await xvfb.until((output) => /^(\d+)\n/m.exec(output)?.[1])

  const port = await freePort()
  const driver = await startProgram(['WebKitWebDriver'], ['--host=127.0.0.1', `--port=${port}`], {
    env: { ...env, DISPLAY: `:${display}`, WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
    onClose,
    hint,
  })
  const address = `http://127.0.0.1:${port}`
  await driver.until(() => request(`${address}/status`).catch(() => false))

  const proxy = `127.0.0.1:${site.port}`
  const alwaysMatch = {
    proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy },
    timeouts: { script: 300_000 },
  }
  const session = await request(`${address}/session`, { capabilities: { alwaysMatch } })
  const send = (command, body) =>
    request(`${address}/session/${session.sessionId}/${command}`, body)
  const evaluate = (expression) =>
    send('execute/sync', { script: `return ${expression}`, args: [] })

  // The window's size includes its toolbar.
  const frame = await evaluate('[outerWidth - innerWidth, outerHeight - innerHeight]')
  await send('window/rect', {
    width: viewport.width + frame[0],
    height: viewport.height + frame[1],
  })

  return {
    version: `WebKit ${session.capabilities.browserVersion}`,
    visit: (url) => send('url', { url }),
    evaluate,
    async screenshot({ width, height }) {
      await evaluate(painted)
      const whole = PNG.sync.read(Buffer.from(await send('screenshot'), 'base64'))
      const part = new PNG({ width, height })
      PNG.bitblt(whole, part, 0, 0, width, height)
      return PNG.sync.write(part, { deflateLevel: 0, filterType: 0 })
    },
  }
}

async function request(url, body) {
  const response = await fetch(url, body && { method: 'POST', body: JSON.stringify(body) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
  return value
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
