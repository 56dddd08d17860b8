import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt, env } from './install.mjs'

const npx = (name, bin) => ['npx', '--yes', '--prefer-offline', `--package=${name}`, '--', bin]

/** Each package manager's command, and its words for `install` and `add`. No scripts are run. */
export const managers = {
  npm: {
    command: ['npm'],
    flags: ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'],
  },
  pnpm: {
    command: npx('pnpm@10.34.10', 'pnpm'),
    flags: ['--ignore-scripts', '--prefer-offline', '--config.frozen-lockfile=false'],
  },
  yarn1: {
    command: npx('yarn@1.22.22', 'yarn'),
    flags: ['--ignore-scripts', '--prefer-offline', '--non-interactive'],
    variables: (scratch) => ({
      YARN_REGISTRY: registry(),
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
      // Two installs at once, or one that is killed, leave a shared cache broken for all later ones.
      YARN_CACHE_FOLDER: scratch,
    }),
  },
  yarn4: {
    command: npx('@yarnpkg/cli-dist@4', 'yarn'),
    flags: [],
    variables: () => ({
      YARN_NPM_REGISTRY_SERVER: registry(),
      YARN_NODE_LINKER: 'node-modules',
      YARN_ENABLE_SCRIPTS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    }),
  },
}

managers.yarn4Pnp = {
  ...managers.yarn4,
  variables: () => ({ ...managers.yarn4.variables(), YARN_NODE_LINKER: 'pnp' }),
}

/** Runs a package manager's `install` or `add`, and gives what it printed. */
export async function manage(folder, manager, ...words) {
  const { command, flags, variables } = managers[manager]
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-manager-'))
  const line = [...command, ...words, ...flags]
  const { status, output } = await attempt(folder, line, variables?.(scratch))
  fs.rmSync(scratch, { recursive: true })
  if (status !== 0) throw new Error(`${manager} ${words.join(' ')} failed in ${folder}:\n${output}`)
  return output
}

// Yarn has a registry of its own by default, and should use the one that npm is set to.
function registry() {
  return execFileSync('npm', ['config', 'get', 'registry'], { cwd: '/', env }).toString().trim()
}
