import fs from 'node:fs'
import path from 'node:path'
import { iconSample } from '../support/corpus.mjs'
import { cacheFolder, folderOf, here, interleave, root, scratch, timedProcess } from './measure.mjs'

export const ourCli = path.join(root, 'packages/cli/bin/svgr.cjs')
const theirCli = path.join(root, 'node_modules/@svgr/cli/bin/svgr')
const output = path.join(scratch, 'out')

export function bootstrapIcons() {
  const folder = path.join(scratch, 'bootstrap')
  fs.cpSync(path.join(root, 'node_modules/bootstrap-icons/icons'), folder, { recursive: true })
  return folder
}

export function convertAfresh(cli, folder, ...flags) {
  fs.rmSync(output, { recursive: true, force: true })
  return timedProcess([cli, '--silent', ...flags, '-d', output, folder])
}

/** A folder of 500 icons, with an entry.js that imports each. */
export function appOf(script, query) {
  const folder = folderOf(script, iconSample())
  const lines = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.svg'))
    .map((name, index) => `export { default as Icon${index} } from './${name}${query}'\n`)
  fs.writeFileSync(path.join(folder, 'entry.js'), lines.join(''))
  return folder
}

function bundle(script, rival, query, rounds) {
  const folder = appOf(script, query)
  const build = (tool) => () => timedProcess([here(script), tool, folder])
  return interleave({ svgcast: build('svgcast'), [rival]: build('svgr') }, { rounds })
}

export const processCases = [
  {
    name: 'CLI, all of bootstrap-icons',
    run(rounds) {
      const folder = bootstrapIcons()
      const contenders = {
        svgcast: () => convertAfresh(ourCli, folder, '--no-cache'),
        SVGR: () => convertAfresh(theirCli, folder),
      }
      return interleave(contenders, { rounds })
    },
  },
  {
    name: 'CLI, one file',
    run(rounds) {
      const file = path.join(folderOf('one', iconSample().slice(0, 1)), 'icon0.svg')
      const contenders = {
        svgcast: () => timedProcess([ourCli, file]),
        SVGR: () => timedProcess([theirCli, file]),
      }
      return interleave(contenders, { rounds: rounds * 2 })
    },
  },
  {
    name: 'webpack development build, 500 icons',
    run: (rounds) => bundle('webpack-build.cjs', 'SVGR', '', rounds),
  },
  {
    name: 'Vite build, 500 icons, no SVGO',
    run: (rounds) => bundle('vite-build.mjs', 'vite-plugin-svgr', '?react', rounds),
  },
  {
    name: 'CLI, bootstrap-icons again, unchanged',
    run(rounds) {
      const folder = bootstrapIcons()
      const contenders = {
        'the first run'() {
          fs.rmSync(cacheFolder, { recursive: true, force: true })
          return convertAfresh(ourCli, folder)
        },
        svgcast: () => timedProcess([ourCli, '--silent', '-d', output, folder]),
      }
      return interleave(contenders, { rounds })
    },
  },
]
