import { messageOf, SvgcastError } from '@svgcast/core/internal'
import type { Reply, Request } from '../messages.js'
import { convertSource } from './convert.js'
import { decodeFile } from './decode.js'

async function answer(request: Request): Promise<Reply> {
  try {
    if (request.task === 'convert') return { result: await convertSource(request) }
    return { text: await decodeFile(request.bytes, request.fileName) }
  } catch (error) {
    if (!(error instanceof SvgcastError)) return { error: { message: messageOf(error) } }
    return { error: { message: error.reason, line: error.line, column: error.column } }
  }
}

self.addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  self.postMessage(await answer(data))
})
