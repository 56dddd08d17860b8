import path from 'node:path'
import { messageOf, SvgcastError } from '../base/errors.js'
import { once } from '../base/once.js'
import { configCache, readText } from './disk.js'
import { loadModule } from './load-module.js'

export interface LoadedFile {
  /** Undefined or null when the file holds nothing. */
  value: unknown
  /** The file itself and the local modules that it loads. */
  files: string[]
}

const loadYaml = once(() => require('yaml') as typeof import('yaml'))
const loaded = configCache<string, LoadedFile>()

const svgo2Advice =
  "Only SVGO 2 has extendDefaultPlugins. Replace extendDefaultPlugins([…]) with ['preset-default', …]."

export function isScript(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file)
}

/** The value in a JSON, YAML, JavaScript or TypeScript file. Any other extension means YAML. */
export function loadFile(file: string): LoadedFile {
  if (!loaded.has(file)) {
    loaded.set(file, isScript(file) ? loadScript(file) : { value: parseData(file), files: [file] })
  }
  return loaded.get(file)!
}

export function loadScript(file: string): LoadedFile {
  // A missing file is reported as that, not as a module that failed.
  readText(file)
  try {
    return loadModule(file)
  } catch (cause) {
    const reason = `Cannot load the module: ${messageOf(cause)
      .replace(/\nRequire stack:[^]*/, '')
      .trim()}`
    const advice = reason.includes('extendDefaultPlugins') ? `. ${svgo2Advice}` : ''
    throw new SvgcastError('bad-config', reason + advice, { filePath: file }, { cause })
  }
}

function parseData(file: string): unknown {
  const source = readText(file)
  if (source.trim() === '') return undefined
  try {
    return JSON.parse(source)
  } catch (cause) {
    if (path.extname(file) !== '.json') return parseYaml(file, source)
    const [reason, position] = messageOf(cause).split(/(?: in JSON)? at position /)
    const offset = position === undefined ? undefined : parseInt(position)
    const place = { filePath: file, source, offset }
    throw new SvgcastError('bad-config', `Invalid JSON: ${reason}`, place, { cause })
  }
}

/** A no-break space where YAML or JSON needs a plain one: in the indentation, or after a key. */
const misplacedSpace = /^[ \t]*(?:-|"?[\w$-]+"?:)?[\u00a0\u2007\u202f](?=.*\S)/m

function parseYaml(file: string, text: string): unknown {
  // The parser does not take a lone CR for a line end, though YAML does.
  const source = text.replace(/\r(?!\n)/g, '\n')
  const misplaced = misplacedSpace.exec(source)
  if (misplaced) {
    const place = { filePath: file, source, offset: misplaced.index + misplaced[0].length - 1 }
    const reason = 'This is a no-break space. Replace it with a plain one.'
    throw new SvgcastError('bad-config', reason, place)
  }
  try {
    return loadYaml().parse(source, { prettyErrors: false, logLevel: 'error', merge: true })
  } catch (cause) {
    const place = { filePath: file, source, offset: (cause as { pos?: number[] }).pos?.[0] }
    const reason = `Invalid JSON or YAML: ${messageOf(cause)}`
    throw new SvgcastError('bad-config', reason, place, { cause })
  }
}
