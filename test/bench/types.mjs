// Prints what the option `types` costs. Run it after a build, on a machine that is doing nothing else.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { iconSample } from '../support/corpus.mjs'
import { cacheFolder, folderOf, interleave, root, scratch, timedProcess } from './measure.mjs'
import { convertAfresh, ourCli } from './processes.mjs'

const { values: flags } = parseArgs({
  options: { icons: { type: 'string', default: '2000' }, rounds: { type: 'string', default: '3' } },
})
const count = Number(flags.icons)
const rounds = Number(flags.rounds)
const icons = folderOf('src/icons', iconSample({ count }))
const write = (name, text) => fs.writeFileSync(path.join(scratch, name), text)

const used = Array.from({ length: Math.min(count, 100) }, (_, at) => `Icon${at}`)
const imports = used.map((name) => `import ${name} from './icons/${name.toLowerCase()}.svg'\n`)
write(
  'src/page.tsx',
  `${imports.join('')}export default [${used.map((name) => `<${name} width={2} />`)}]`,
)
write('src/main.js', 'console.log(1)')
const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  jsx: 'react-jsx',
  module: 'preserve',
}
const compilerOptions = { ...options, types: ['svgcast/client'] }
write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }))

// It stays for a while after its first answer, so that the processor time includes the first pass.
write(
  'serve.mjs',
  `import fs from 'node:fs'
  import { setTimeout as delay } from 'node:timers/promises'
  import svgcast from 'svgcast/vite'
  import { createServer } from 'vite'
  const server = await createServer({
    plugins: [svgcast(process.argv[2] === 'on' ? { types: ['src/icons'] } : {})],
    server: { host: '127.0.0.1', port: 0 },
    optimizeDeps: { noDiscovery: true },
    cacheDir: 'vite-cache',
  })
  await server.listen()
  await (await fetch(server.resolvedUrls.local[0] + 'src/main.js')).text()
  const time = performance.now()
  await delay(1500)
  const { user, system } = process.cpuUsage()
  fs.writeFileSync('started.json', JSON.stringify({ time, processor: (user + system) / 1000 }))
  process.exit()`.replace(/^ {2}/gm, ''),
)

function removeDeclarations() {
  fs.rmSync(cacheFolder, { recursive: true, force: true })
  for (const name of fs.readdirSync(icons))
    if (name.endsWith('.ts')) fs.rmSync(path.join(icons, name))
}

function serve(state) {
  timedProcess(['serve.mjs', state])
  return JSON.parse(fs.readFileSync(path.join(scratch, 'started.json'), 'utf8'))
}

const once = { rounds, warmUps: 0 }
const types = () => timedProcess([ourCli, '--silent', '--types', 'src/icons'])
const check = () => timedProcess([path.join(root, 'node_modules/typescript/bin/tsc')])
const row = (name, value) =>
  console.log(`| ${name} | ${Math.round(value).toLocaleString('en')} ms |`)

console.log(`| ${count.toLocaleString('en')} icons | Time |\n| --- | --- |`)
const { wildcard } = await interleave({ wildcard: check }, { rounds })
const first = await interleave(
  {
    library: () => (removeDeclarations(), convertAfresh(ourCli, icons, '--library')),
    types: () => (removeDeclarations(), types()),
  },
  once,
)
row('`--library`, first run', first.library.time)
row('`--types`, first run', first.types.time)
row('`--types`, nothing to update', (await interleave({ types }, { rounds })).types.time)

const server = await interleave(
  {
    off: () => (removeDeclarations(), serve('off')),
    on: () => (types(), serve('on')),
  },
  once,
)
row("Vite's first answer, without `types`", server.off.time)
row("Vite's first answer, with `types`", server.on.time)
row(
  'Processor time that `types` adds to its start, in all',
  server.on.processor - server.off.processor,
)

row(`\`tsc\`, ${used.length} imports, with the wildcard`, wildcard.time)
row('`tsc`, with the declarations', (await interleave({ check }, once)).check.time)
