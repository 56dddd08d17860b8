// Vitest's global set-up, so that no run tests a stale build. An unchanged tree costs nothing.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const script = fileURLToPath(new URL('build.mjs', import.meta.url))

function build() {
  execFileSync(process.execPath, [script], { stdio: 'inherit' })
}

export default function setup(project) {
  build()
  project.onTestsRerun(build)
}
