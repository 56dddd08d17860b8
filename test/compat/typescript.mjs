import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { transform } from '@svgcast/core'
import { makeProject } from '../../packages/core/test/config-project.mjs'

const modules = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** Converts each `{ source, options }` to TypeScript and gives strict tsc's errors, with their lines. */
export function typeErrors(cases, compilerOptions = {}) {
  const project = makeProject({
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        noUnusedLocals: true,
        noUnusedParameters: true,
        verbatimModuleSyntax: true,
        jsx: 'react',
        module: 'preserve',
        target: 'es2022',
        types: [],
        skipLibCheck: true,
        noEmit: true,
        ...compilerOptions,
      },
    },
  })
  fs.symlinkSync(modules, project.at('node_modules'), 'junction')
  cases.forEach(({ source, options }, index) => {
    project.write(
      `${index}.tsx`,
      transform.sync(source, {
        typescript: true,
        prettier: false,
        runtimeConfig: false,
        ...options,
      }),
    )
  })
  const tsc = path.join(modules, 'typescript/bin/tsc')
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], {
    cwd: project.root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status === 0) return []
  return `${stdout}${stderr}`
    .trim()
    .split(/\n(?! )/)
    .map((error) => {
      const [, name, line, column] = /^(\d+\.tsx)\((\d+),(\d+)\)/.exec(error) ?? []
      const code = name && fs.readFileSync(project.at(name), 'utf8').split('\n')[line - 1]
      return `${error.slice(0, 300)}\n${code?.slice(Math.max(0, column - 20), Number(column) + 100) ?? ''}`
    })
}
