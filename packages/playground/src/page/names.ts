import type { Language } from '../messages.js'

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** The language that a file's name stands for. */
export function languageNamed(path: string): Language | undefined {
  return /\.html?$/i.test(path) ? 'html' : /\.svgz?$/i.test(path) ? 'svg' : undefined
}

export function stemOf(path: string, language: Language): string {
  return baseName(path).replace(/\.[^.]*$/, '') || (language === 'svg' ? 'icon' : 'page')
}

/** A name under which the command line reads the file in this language: its own, if that will do. */
export function inputName(path: string, language: Language): string {
  return languageNamed(path) === language ? baseName(path) : `${stemOf(path, language)}.${language}`
}
