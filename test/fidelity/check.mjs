import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { capacity } from './grid.mjs'
import { mismatch } from './pictures.mjs'
import { referencesOf } from './references.mjs'
import { openStage, urlOf } from './stage.mjs'

// An address that is neither a fragment nor absolute.
const relativeAddress =
  /(?:href\s*=|src\s*=|url\(|@import)\s*(?:["']|&quot;)?(?!url\(|&quot;|[a-z]+:)[\w./]/i

/**
 * Compares each file with the component that each of `converters` makes of it, in anything that
 * `openEngine` takes.
 *
 * Resolves to `{ version, notJudged, results }`. `notJudged` lists `{ path, reason }`. `results` has, under
 * each converter's name, `{ path, alone, together, clean, failures }` for every judged file; a
 * failure is `{ kind, detail }`, with the pictures `expected` and `actual` where those differ.
 */
export async function checkFidelity(engine, paths, converters, options = {}) {
  const stage = await openStage(engine, { native: options.native })
  try {
    const judged = []
    const notJudged = []
    for (let start = 0; start < paths.length; start += capacity) {
      const files = paths.slice(start, start + capacity).map(readSubject)
      const references = await referencesOf(files, stage)
      for (const [index, file] of files.entries()) {
        const { notJudged: reason, ...reference } = references[index]
        if (reason) notJudged.push({ path: file.path, reason })
        else judged.push({ ...file, ...reference })
      }
    }
    const results = {}
    for (const [name, convert] of Object.entries(converters)) {
      results[name] = await judge(judged, stage, ({ bytes, path }) => convert(bytes, path, options))
    }
    return { version: stage.version, notJudged, results }
  } finally {
    await stage.close()
  }
}

function readSubject(path) {
  const bytes = readFileSync(path)
  // Without its zero bytes, UTF-16 reads well enough for this test.
  const usesOtherFiles = relativeAddress.test(bytes.toString('latin1').replaceAll('\0', ''))
  return { path, bytes, url: urlOf(path), usesOtherFiles }
}

async function judge(files, stage, convert) {
  const subjects = await Promise.all(files.map((file) => compile(file, convert)))
  const compiled = subjects.filter(({ code }) => code)
  const toItem = ({ url, layout, code }) => ({ url, layout, code })

  for (const { members, baseUrl } of intoPages(compiled)) {
    const items = members.map(toItem)
    compare('alone', members, await stage.draw('alone', items))

    // A page that is short of components is filled up with more instances.
    const crowd = Array.from({ length: capacity }, (_, index) => items[index % items.length])
    const shared = await stage.draw('together', crowd, baseUrl ?? items[0].url)
    compare('together', members, shared)
    for (const [index, { failures }] of members.entries()) {
      const logged = new Set(shared.result[index].map(firstLine))
      for (const detail of logged) failures.push({ kind: 'logged', detail })
    }
  }

  return subjects.map(({ path, failures }) => {
    const free = (...kinds) => !failures.some(({ kind }) => kinds.includes(kind))
    return {
      path,
      alone: free('conversion', 'alone'),
      together: free('conversion', 'together'),
      clean: free('conversion', 'together', 'logged'),
      failures,
    }
  })
}

async function compile(file, convert) {
  try {
    const module = await convert(file)
    const { code } = await transform(module, { loader: 'tsx', format: 'cjs' })
    return { ...file, code, failures: [] }
  } catch (error) {
    const detail = error.errors?.[0]?.text ?? error.reason ?? firstLine(String(error))
    return { ...file, failures: [{ kind: 'conversion', detail }] }
  }
}

// A page has one base address, so files that use other files share it only with their neighbours.
function intoPages(subjects) {
  const pages = []
  for (const subject of subjects) {
    const baseUrl = subject.usesOtherFiles ? subject.url.replace(/[^/]*$/, '') : undefined
    const fits = (page) =>
      page.members.length < capacity && (!baseUrl || (page.baseUrl ?? baseUrl) === baseUrl)
    const page = pages.find(fits) ?? pages[pages.push({ members: [] }) - 1]
    page.members.push(subject)
    page.baseUrl ??= baseUrl
  }
  return pages
}

function compare(kind, subjects, { pictures }) {
  for (const [index, { picture: expected, failures }] of subjects.entries()) {
    const actual = pictures[index]
    const share = mismatch(expected, actual)
    const detail = `${(share * 100).toFixed(1)}% of the pixels`
    if (share) failures.push({ kind, detail, expected, actual })
  }
}

function firstLine(message) {
  return message.split('\n', 1)[0]
}
