import type { Tasks } from '../messages.js'
import { convertSource, summarize, toModule } from './convert.js'
import { decodeFiles } from './decode.js'
import { outcomeOf } from './outcome.js'
import { place } from './place.js'
import { zip } from './zip.js'

const tasks: Tasks = {
  decode: decodeFiles,
  convert: convertSource,
  toModule,
  summarize,
  place,
  zip,
}

type Request = MessageEvent<{ task: keyof Tasks; input: never }>

self.addEventListener('message', async ({ data: { task, input } }: Request) => {
  self.postMessage(await outcomeOf<unknown>(() => tasks[task](input)))
})
