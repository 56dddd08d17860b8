// Compiling the compiler is a fifth of a small build, so V8's compiled code is kept between runs.
// Node's own cache would serve, but it needs Node 22, and a switch that affects the whole process.
import fs from 'node:fs'
import Module, { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { crc32 } from 'node:zlib'

/** V8 keeps only the functions that ran. Under this share of the source's size, few of them did. */
const thinCache = 0.5

/** Runs a CommonJS file as the body of `module`. If it answers false, the caller uses `require`. */
export function runCached(module: NodeJS.Module, name: string): boolean {
  const cacheFile = isPlainNode(module) && cacheFileFor(module)
  if (!cacheFile) return false
  const filename = path.join(module.path, name)
  const source = fs.readFileSync(filename)
  const sourceSum = crc32(source)
  const cachedData = readCache(cacheFile, sourceSum)
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source}\n})`
  const script = new vm.Script(wrapped, { filename, cachedData })
  const cachedBytes = cachedData && !script.cachedDataRejected ? cachedData.length : 0
  if (cachedBytes < source.length * thinCache) {
    process.once('exit', () => {
      const data = script.createCachedData()
      if (data.length > cachedBytes) writeCache(cacheFile, sourceSum, data)
    })
  }
  script.runInThisContext()(module.exports, createRequire(filename), module, filename, module.path)
  return true
}

/** Jest, bundlers, other runtimes, coverage and source maps all need their own way of loading. */
function isPlainNode(module: NodeJS.Module): boolean {
  const { env, versions, sourceMapsEnabled } = process
  if (env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE || sourceMapsEnabled) return false
  return module instanceof Module && !versions.bun && !versions.deno
}

/** The cache is code, so it lies only where svgcast's dependencies do. */
function cacheFileFor({ paths }: NodeJS.Module): string | undefined {
  const modules = paths.find((folder) => fs.existsSync(path.join(folder, 'svg-parser')))
  if (!modules) return undefined
  const file = path.join(modules, '.cache/svgcast', `code-${process.version}-${process.arch}`)
  return fs.existsSync(file) || isWritable(modules) ? file : undefined
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK)
    return true
  } catch {
    return false
  }
}

// V8 checks only the lengths of the source and the data, so a checksum of both comes first.
const sumBytes = 4

function readCache(file: string, sourceSum: number): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(file)
    const data = bytes.subarray(sumBytes)
    return bytes.readUInt32LE() === crc32(data, sourceSum) ? data : undefined
  } catch {
    return undefined
  }
}

function writeCache(file: string, sourceSum: number, data: Buffer): void {
  const sum = Buffer.alloc(sumBytes)
  sum.writeUInt32LE(crc32(data, sourceSum))
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    // A reader that meets half a file finds the wrong checksum.
    fs.writeFileSync(file, Buffer.concat([sum, data]))
  } catch {
    // A full or read-only disk costs the next run time, and nothing else.
  }
}
