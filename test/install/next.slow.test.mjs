import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { copyExample } from '../hosts/example-page.mjs'
import { expectNextExample } from '../hosts/next-example.mjs'
import { buildNext, nextBundlers, serveNext } from '../hosts/next-run.mjs'
import { install, packTarball, pinned, useOutsideFolders } from './install.mjs'

const makeFolder = useOutsideFolders()
const workspace = makeFolder()
const app = copyExample('next', workspace)

beforeAll(async () => {
  const hosts = pinned('next', 'react', 'react-dom', 'typescript', '@types/react', '@types/node')
  // Above the app, since Turbopack reads nothing outside the folder that has the lock file.
  await install(workspace, await packTarball(makeFolder()), ...hosts)
}, 900_000)

test.each(nextBundlers)(
  'the Next.js example, with svgcast from its tarball, builds with %s and hydrates cleanly',
  async (bundler) => {
    await buildNext(app, bundler)
    // Only the Client Component's heart goes to the browser as code, and not the server's gem.
    const chunks = path.join(app, '.next/static/chunks')
    const scripts = fs
      .readdirSync(chunks, { recursive: true })
      .filter((name) => name.endsWith('.js'))
    const code = scripts.map((name) => fs.readFileSync(path.join(chunks, name), 'utf8')).join()
    expect(['#e11d74', '#a5f3fc'].map((colour) => code.includes(colour))).toEqual([true, false])

    const server = await serveNext(app, 'start')
    onTestFinished(server.stop)
    await expectNextExample(server.origin)
  },
)
