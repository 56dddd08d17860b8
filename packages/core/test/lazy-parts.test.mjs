import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

/** The parts of core that a new process loads to convert one file. */
function partsFor(options) {
  const script = `require('@svgcast/core').transform.sync('<svg><circle r="1"/></svg>', ${options})
    console.log(Object.keys(require.cache).join())`
  const loaded = execFileSync(process.execPath, ['-e', script], { cwd: import.meta.dirname })
  return String(loaded)
    .match(/(?<=internal-)\w+(?=\.cjs)/g)
    .sort()
}

test.each([
  ['svgo: false', ['print']],
  ['svgo: true', ['optimize', 'print']],
  ['svgo: false, native: true', ['native', 'print']],
  ['svgo: false, template: (v, { tpl }) => tpl`${v.jsx}`', ['print', 'template']],
])('a run with %s loads only %j', (options, parts) => {
  expect(partsFor(`{ prettier: false, ${options} }`)).toEqual(parts)
})
