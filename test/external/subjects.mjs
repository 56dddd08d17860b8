import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { compileImport } from '@svgcast/core/internal'
import { createElement } from 'react'
import { evaluate, run } from '../../packages/core/test/rendered.mjs'

// A subject is `{ element, way, warnings }`: what to render for a file, and how that draws it. The
// files that it links to are put in `assets`, by path.

const bin = path.join(import.meta.dirname, '../../packages/cli/bin/svgr.cjs')

/** A module as a host makes it of `import Hero from './hero.svg?external'`. */
export function importExternal(source, { query = '?external', publicPath = '/', ...request } = {}) {
  const declareUrl = (variable, { hashedName }) => `const ${variable} = "/${hashedName}";`
  return compileImport(source, {
    host: 'test',
    filePath: 'hero.svg',
    format: 'cjs',
    assets: { query, publicPath, declareUrl },
    ...request,
    options: { runtimeConfig: false, ...request.options },
  })
}

export function wayOf({ asset, code }) {
  return asset ? /"(use|image)"/.exec(code)[1] : 'inline'
}

export function asImports(paths, assets, request) {
  return paths.map((filePath) => {
    const imported = importExternal(fs.readFileSync(filePath), { filePath, ...request })
    const { code, asset, warnings } = imported
    if (asset) assets.set(`/${asset.hashedName}`, asset.content)
    return { element: createElement(run(code).default), way: wayOf(imported), warnings }
  })
}

export function asSprite(paths, assets, flags = []) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'svgcast-sprite-'))
  try {
    const at = (name) => path.join(folder, name)
    fs.mkdirSync(at('icons'))
    paths.forEach((file, index) => fs.copyFileSync(file, at(`icons/n${index}.svg`)))
    const args = [bin, ...flags, '--no-cache', '--no-prettier', '--sprite', 'sheet.svg', 'icons']
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    if (status !== 0) throw new Error(stderr)
    const sheet = fs.readFileSync(at('sheet.svg'), 'utf8')
    const code = fs.readFileSync(at('Sheet.js'), 'utf8')
    const spriteUrl = `/sheet-${assets.size}.svg`
    assets.set(spriteUrl, sheet)
    const Sheet = evaluate(code).default
    return paths.map((_, index) => {
      const name = `n${index}`
      const symbol = new RegExp(`<symbol id="${name}".*`).exec(sheet)[0]
      const linked = symbol.includes('href="data:image/svg+xml,%3Csvg') ? 'image' : 'use'
      return {
        element: createElement(Sheet, { name, spriteUrl }),
        way: code.includes(`["${name}",`) ? 'inline' : linked,
        warnings: stderr.split('\n').filter((line) => line.includes(`${name}.svg`)),
      }
    })
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}
