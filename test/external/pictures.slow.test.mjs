import { readFileSync } from 'node:fs'
import path from 'node:path'
import { cloneElement, createElement } from 'react'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { componentOf } from '../../packages/core/test/rendered.mjs'
import { artworkSample, fixtures, svgFilesIn } from '../support/corpus.mjs'
import { engineNames } from '../support/engine.mjs'
import { openGallery, referencesIn } from './gallery.mjs'
import { asImports, asSprite } from './subjects.mjs'

const features = svgFilesIn(path.join(fixtures, 'linked'))
const paths = [...features, ...artworkSample()]
const assets = new Map()
let subjects

beforeAll(() => {
  subjects = {
    '?external': asImports(paths, assets),
    // The gallery has one origin. An <image> is drawn the same from any.
    '?external for another origin': asImports(features, assets, { publicPath: '//cdn.example/' }),
    sprite: asSprite(paths, assets),
  }
})

describe.each(engineNames)('in %s', (engine) => {
  let references
  let gallery
  beforeAll(async () => {
    references = await referencesIn(engine, paths)
    gallery = await openGallery(engine, assets)
  })
  afterAll(() => gallery?.close())

  const differing = async (items) => (await gallery.differing(items)).map(({ name }) => name)
  const itemsOf = (kind) =>
    subjects[kind].map((subject, index) => ({
      ...subject,
      ...references[index],
      name: `${path.basename(paths[index])} by ${subject.way}`,
    }))

  test.each(['?external', '?external for another origin', 'sprite'])(
    '%s looks like each file',
    async (kind) => {
      expect(references.filter(({ notJudged }) => notJudged)).toEqual([])
      expect(await differing(itemsOf(kind))).toEqual([])
    },
  )

  test.each(['?external', 'sprite'])(
    'props paint %s as they paint the inline component',
    async (kind) => {
      const props = { color: 'crimson', fill: 'orange', strokeWidth: 1 }
      const inline = features.map((file, index) => ({
        element: createElement(componentOf(readFileSync(file)), props),
        layout: references[index].layout,
      }))
      const pictures = await gallery.pictures(inline)
      const items = itemsOf(kind)
        .slice(0, features.length)
        .map((item, index) => ({
          ...item,
          element: cloneElement(item.element, props),
          picture: pictures[index],
        }))
      expect(await differing(items)).toEqual([])
    },
  )

  test('a hand-written link to a symbol gets its paint', async () => {
    const index = paths.findIndex((file) => file.endsWith('outline.svg'))
    const item = itemsOf('sprite')[index]
    const { spriteUrl, name } = item.element.props
    const link = createElement('use', { href: `${spriteUrl}#${name}` })
    const element = createElement('svg', { viewBox: '0 0 24 24' }, link)
    expect(await differing([{ ...item, element }])).toEqual([])
  })

  test('a link that leads nowhere is noticed', async () => {
    const element = createElement('svg', null, createElement('use', { href: '/none.svg#a' }))
    expect(await differing([{ ...references[0], element, name: 'broken' }])).toEqual(['broken'])
  })
})
