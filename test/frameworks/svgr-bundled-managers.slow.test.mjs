import { expect, test } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { attempt, run, useOutsideFolders } from '../install/install.mjs'
import { manage, managers } from '../install/managers.mjs'
import { overrideLoader } from './svgr-bundled.mjs'

const makeFolder = useOutsideFolders()

test.each(Object.keys(managers))(
  "with %s, svgcast replaces a framework's own SVGR",
  { timeout: 900_000 },
  async (manager) => {
    const app = makeFolder()
    writeFiles(app, {
      // Like react-scripts and Docusaurus, it finds the loader from its own folder.
      'package/package.json': JSON.stringify({
        name: 'framework',
        version: '1.0.0',
        dependencies: { '@svgr/webpack': '^8' },
      }),
      'package/index.js': `require('@svgr/webpack')
        module.exports = require('@svgr/webpack/package.json').name`,
      'package.json': '{ "name": "app", "dependencies": { "framework": "file:./framework.tgz" } }',
    })
    await run(app, 'tar', '-czf', 'framework.tgz', 'package')
    const node = manager === 'yarn4Pnp' ? ['node', '--require', './.pnp.cjs'] : ['node']
    const loaded = async () => (await run(app, ...node, '-p', 'require("framework")')).trim()
    const { command, variables } = managers[manager]
    const why = async () =>
      (await attempt(app, [...command, 'why', '@svgr/core'], variables?.())).output

    await manage(app, manager, 'install')
    expect(await loaded()).toBe('@svgr/webpack')
    expect(await why()).toMatch(/@svgr\/webpack|@svgr#webpack/)
    await overrideLoader(app, manager, 'framework')
    expect(await loaded()).toBe('svgcast')
    expect(await why()).not.toMatch(/@svgr\/webpack|@svgr#webpack/)
  },
)
