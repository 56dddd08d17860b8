import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { checkout } from './project.mjs'

/** Copies an example, with the icons beside it, into `folder`, and gives the example's path. */
export function copyExample(name, folder) {
  const filter = (source) => !/^(\.next|dist|node_modules)$/.test(path.basename(source))
  for (const part of [name, 'icons']) {
    const source = path.join(checkout, 'examples', part)
    fs.cpSync(source, path.join(folder, part), { recursive: true, filter })
  }
  return path.join(folder, name)
}

/** Checks what the webpack and Next.js examples both show: hearts, an image and a CSS background. */
export async function expectExamplePage(page, { hearts }) {
  const shown = await page.evaluate(async () => {
    const textAt = async (url) => (await fetch(url)).text()
    const { backgroundImage } = getComputedStyle(document.querySelector('.tiles'))
    const image = document.querySelector('main img')
    await image.decode()
    return {
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      ownGradients: [...document.querySelectorAll('main linearGradient')].map((gradient) =>
        Boolean(gradient.closest('svg').querySelector(`[fill="url(#${gradient.id})"]`)),
      ),
      image: await textAt(image.src),
      background: await textAt(backgroundImage.slice('url("'.length, -'")'.length)),
    }
  })
  expect(shown.ids).toEqual([...new Set(shown.ids)])
  expect(shown.ownGradients).toEqual(Array(hearts).fill(true))
  expect(shown.image).toBe(exampleIcon('landscape'))
  expect(shown.background).toBe(exampleIcon('gem'))
}

export function exampleIcon(name) {
  return fs.readFileSync(path.join(checkout, `examples/icons/${name}.svg`), 'utf8')
}
