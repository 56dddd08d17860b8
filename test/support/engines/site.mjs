import { once } from 'node:events'
import { createServer } from 'node:http'

/**
 * Starts a loopback server that is both a test's site and its browser's proxy. As a proxy it
 * forwards nothing: a request for any other origin is refused, and listed in `blocked`.
 */
export async function startSite(serve) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  const origin = `http://127.0.0.1:${port}`
  const blocked = []

  server.on('request', async (request, response) => {
    const url = URL.parse(request.url, origin)
    if (url?.origin !== origin) {
      blocked.push(request.url)
      request.socket.destroy()
      return
    }
    const answer = (await serve(url)) ?? { status: 404 }
    const { status = 200, contentType = 'text/plain', headers, body } = answer
    response.writeHead(status, { 'Content-Type': contentType, ...headers }).end(body)
  })
  server.on('connect', (request, socket) => {
    blocked.push(request.url)
    socket.destroy()
  })

  function close() {
    server.close()
    server.closeAllConnections()
  }
  return { origin, port, blocked, close }
}
