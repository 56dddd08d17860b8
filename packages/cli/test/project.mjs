import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { compileFunction } from 'node:vm'
import { buildSync } from 'esbuild'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterAll } from 'vitest'
import { checkout, writeFiles } from '../../../test/hosts/project.mjs'

export { checkout }
export const bin = path.join(checkout, 'packages/cli/bin/svgr.cjs')
export const svgr = [process.execPath, path.join(checkout, 'node_modules/@svgr/cli/bin/svgr')]
export const sampleIcons = path.join(checkout, 'examples/icons')

/** Leaves out the two slow stages, for tests that are not about them. */
export const quick = ['--no-svgo', '--no-prettier']

export const svg = (content = '<path d="M0 0h9v9z"/>', attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"${attributes}>${content}</svg>`

/** Gives `makeProject(files)`. Projects are outside the checkout, whose configs must not reach them. */
export function useCli() {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-cli-')))
  afterAll(() => fs.rmSync(parent, { recursive: true, force: true }))
  return (files = {}) => new Project(fs.mkdtempSync(path.join(parent, 'project-'))).write(files)
}

class Project {
  constructor(folder) {
    this.folder = folder
    this.cacheFolder = `${folder}-cache`
  }

  path(name) {
    return path.join(this.folder, name)
  }

  write(files) {
    writeFiles(this.folder, files)
    return this
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  has(name) {
    return fs.existsSync(this.path(name))
  }

  /** The files in and below a folder, hidden ones too. */
  list(name) {
    return fs
      .readdirSync(this.path(name), { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) => path.relative(this.path(name), path.join(entry.parentPath, entry.name)))
      .map((file) => file.replaceAll(path.sep, '/'))
      .sort()
  }

  contents(name) {
    return Object.fromEntries(this.list(name).map((file) => [file, this.read(`${name}/${file}`)]))
  }

  /** Lets tools that run in the project find the packages that are installed in a folder. */
  linkModules(folder = checkout) {
    fs.symlinkSync(path.join(folder, 'node_modules'), this.path('node_modules'), 'junction')
    return this
  }

  run(...args) {
    return this.start(args).done
  }

  node(...args) {
    return this.start(args, { command: [process.execPath] }).done
  }

  tsc(...args) {
    return this.node(path.join(checkout, 'node_modules/typescript/bin/tsc'), ...args)
  }

  /** Gives `{ child, stdout, stderr, done }`; the output grows as the process writes. */
  start(args, { input = '', env, command = [process.execPath, bin] } = {}) {
    const child = spawn(command[0], [...command.slice(1), ...args], {
      cwd: this.folder,
      env: { ...process.env, SVGCAST_CACHE_DIR: this.cacheFolder, ...env },
    })
    const state = { child, stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (state[name] += text))
    }
    child.stdin.on('error', () => {}).end(input)
    state.done = new Promise((resolve) =>
      child.on('close', (status, signal) =>
        resolve({ status, signal, stdout: state.stdout, stderr: state.stderr }),
      ),
    )
    return state
  }

  /** A generated module's exports, bundled and run. */
  load(name) {
    return evaluate({ entryPoints: [this.path(name)], loader: { '.js': 'jsx' } })
  }
}

export function loadCode(contents) {
  return evaluate({ stdin: { contents, loader: 'tsx', resolveDir: os.tmpdir() } })
}

export function render(component, props) {
  return renderToStaticMarkup(createElement(component, props))
}

function evaluate(settings) {
  const [{ text }] = buildSync({
    ...settings,
    bundle: true,
    format: 'cjs',
    packages: 'external',
    write: false,
    logLevel: 'silent',
  }).outputFiles
  const module = { exports: {} }
  compileFunction(text, ['module', 'exports', 'require'])(
    module,
    module.exports,
    createRequire(import.meta.url),
  )
  return { ...module.exports }
}
