import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import WebSocket from 'ws'
import { makeHome, startProgram } from './program.mjs'

export async function openFirefox({ site, viewport, onClose }) {
  const { home, env } = makeHome(onClose)
  const lines = Object.entries(preferences(site.port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  writeFileSync(join(home, 'user.js'), lines.join('\n'))
  const firefox = await startProgram(
    process.env.FIREFOX_PATH ? [process.env.FIREFOX_PATH] : ['firefox-esr', 'firefox'],
    ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port=0', 'about:blank'],
    { env, onClose, hint: 'Install Firefox, or set FIREFOX_PATH.' },
  )
  const address = await firefox.until((output) => /listening on (ws:\S+)\s/.exec(output)?.[1])
  const send = await connect(`${address}/session`, onClose)

  const { capabilities } = await send('session.new', { capabilities: {} })
  const { context } = await send('browsingContext.create', { type: 'tab' })
  await send('browsingContext.setViewport', { context, viewport, devicePixelRatio: 1 })

  return {
    version: `Firefox ${capabilities.browserVersion}`,
    visit: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    async evaluate(expression) {
      const options = { expression, target: { context }, awaitPromise: true }
      const { result, exceptionDetails } = await send('script.evaluate', options)
      if (exceptionDetails) throw new Error(exceptionDetails.text)
      return result.value
    },
    async screenshot(area) {
      const options = { context, clip: { type: 'box', ...area } }
      const { data } = await send('browsingContext.captureScreenshot', options)
      return Buffer.from(data, 'base64')
    },
  }
}

// In the profile and not in the session, so that they hold from Firefox's first request on.
function preferences(proxyPort) {
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.allow_hijacking_localhost': true,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  }
}

/** Gives a function that sends one WebDriver BiDi command and resolves to its result. */
async function connect(address, onClose) {
  const socket = new WebSocket(address)
  await once(socket, 'open')
  onClose(() => socket.terminate())
  const waiting = new Map()
  socket.on('message', (data) => {
    const { id, error, message, result } = JSON.parse(data)
    if (error) waiting.get(id)?.reject(new Error(`Firefox: ${error}: ${message}`))
    else waiting.get(id)?.resolve(result)
  })
  socket.on('close', () => {
    for (const { reject } of waiting.values()) reject(new Error('Firefox has ended.'))
  })
  let lastId = 0
  return (method, params) => {
    const id = ++lastId
    return new Promise((resolve, reject) => {
      waiting.set(id, { resolve, reject })
      socket.send(JSON.stringify({ id, method, params }), (error) => error && reject(error))
    }).finally(() => waiting.delete(id))
  }
}
