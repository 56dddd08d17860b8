import path from 'node:path'

// On Windows one file has many spellings. Vite writes `C:/app/a.svg`, most others `C:\app\a.svg`,
// and the drive's letter is in whichever case the terminal had. So paths are compared only here.

/** The path with `/` between its parts, as in globs, imports and URLs. */
export function slashed(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/')
}

/** The same text for every spelling of a path: a key for a map, not a path to open or show. */
export function pathKey(file: string): string {
  const absolute = resolved(file)
  return path.sep === '/' ? absolute : slashed(absolute).toLowerCase()
}

export function samePath(one: string, other: string): boolean {
  return pathKey(one) === pathKey(other)
}

/** Whether `file` is `folder` itself or lies anywhere below it. */
export function isInside(folder: string, file: string): boolean {
  const key = pathKey(folder)
  return `${pathKey(file)}/`.startsWith(key.endsWith('/') ? key : `${key}/`)
}

export function isInNodeModules(file: string): boolean {
  return slashed(file).split('/').includes('node_modules')
}

/** The way from a folder to a file, with `/`. To another drive it is the file's whole path. */
export function relativePath(folder: string, file: string): string {
  return slashed(path.relative(resolved(folder), resolved(file)))
}

// Native code may give a path in its long form: `\\?\C:\app`, or `\\?\UNC\host\share`.
function resolved(file: string): string {
  const absolute = path.resolve(file)
  if (!absolute.startsWith('\\\\?\\')) return absolute
  return absolute.slice(4).replace(/^UNC(?=\\)/i, '\\')
}
