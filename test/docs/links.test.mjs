import fs from 'node:fs'
import path from 'node:path'
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'
import { expect, test } from 'vitest'

const checkout = path.join(import.meta.dirname, '../..')
const pages = [
  'README.md',
  'CHANGELOG.md',
  ...fs.readdirSync(path.join(checkout, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'))

const htmlOf = (file) => new Marked(gfmHeadingId()).parse(fs.readFileSync(file, 'utf8'))

test.each(pages)('each link in %s leads somewhere', (page) => {
  const file = path.join(checkout, page)
  const links = [...htmlOf(file).matchAll(/ (?:href|src)="(?!https:)([^"#]*)#?([^"]*)"/g)]
  const broken = links.filter(([, name, anchor]) => {
    const target = name ? path.resolve(path.dirname(file), name) : file
    return !fs.existsSync(target) || (anchor && !htmlOf(target).includes(` id="${anchor}"`))
  })
  expect(broken.map(([link]) => link)).toEqual([])
})
