import fs from 'node:fs'
import path from 'node:path'
import { reactAt } from './project.mjs'
import { newest, versionsOf } from './versions.mjs'
import { mountIn, useViteSuites } from './vite-suites.mjs'

const viteSuites = useViteSuites()
const vite = `vite@${newest('vite')}`

// The newest React runs with the newest Vite in that file already.
for (const version of versionsOf('react').slice(0, -1)) {
  viteSuites(`React ${version}`, {
    packages: [vite, ...reactAt(version)],
    mount: mountIn(version),
    lacks: parseInt(version) < 18 ? { useId: 'React has useId from 18' } : {},
  })
}

for (const version of versionsOf('preact')) {
  viteSuites(`Preact ${version}`, {
    packages: [vite, `preact@${version}`],
    isReact: false,
    options: { preact: true },
    mount: `import { h, render } from 'preact'
      const mount = (Page, element) => render(h(Page), element)`,
    prepare: importFromPreact,
    lacks: version === '10.0.0' ? { useId: 'Preact has useId from 10.11' } : {},
  })
}

function importFromPreact(folder) {
  const cases = fs.readdirSync(path.join(folder, 'cases')).map((name) => `cases/${name}`)
  for (const name of ['entry.js', ...cases].filter((each) => each.endsWith('.js'))) {
    const file = path.join(folder, name)
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/(['"])react\1/, `'preact'`))
  }
}
