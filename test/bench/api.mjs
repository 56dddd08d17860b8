import { fork } from 'node:child_process'
import { once } from 'node:events'
import { artworkSample, iconSample } from '../support/corpus.mjs'
import { here, interleave } from './measure.mjs'

/** A process of its own for each tool, so that none pays for another's garbage or compiling. */
function start(tool, files, svgo) {
  const child = fork(here('api-process.mjs'), [tool])
  const exited = once(child, 'exit')
  return {
    async pass() {
      child.send({ files, svgo })
      const [reply] = await Promise.race([once(child, 'message'), exited])
      if (!reply?.time) throw new Error(`${tool} failed`)
      return reply
    },
    stop() {
      child.disconnect()
      return exited
    },
  }
}

async function warm(files, svgo, rounds) {
  const tools = ['svgcast', 'SVGR']
  const running = tools.map((tool) => start(tool, files, svgo))
  const contenders = Object.fromEntries(tools.map((tool, index) => [tool, running[index].pass]))
  const result = await interleave(contenders, { rounds, warmUps: 10 })
  await Promise.all(running.map(({ stop }) => stop()))
  return result
}

export function firstPass(tool, files, svgo) {
  const { pass, stop } = start(tool, files, svgo)
  return pass().finally(stop)
}

function cold(files, svgo, rounds, tools = ['svgcast', 'SVGR', 'Parcel']) {
  const contenders = tools.map((tool) => [tool, () => firstPass(tool, files, svgo)])
  return interleave(Object.fromEntries(contenders), { rounds })
}

export const apiCases = [
  {
    name: '`transform`, 500 icons, no SVGO',
    run: (rounds) => cold(iconSample(), false, rounds, ['svgcast', 'SVGR', '@svgr-rs/core']),
  },
  { name: '`transform`, 500 icons, SVGO', run: (rounds) => cold(iconSample(), true, rounds) },
  {
    name: '`transform`, 250 artwork files, SVGO',
    run: (rounds) => cold(artworkSample(), true, rounds),
  },
]

export const warmCase = {
  name: 'Warm `transform`, 500 icons, SVGO',
  run: (rounds) => warm(iconSample(), true, rounds),
}
