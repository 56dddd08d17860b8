import fs from 'node:fs'
import { expect, test } from 'vitest'
import { supported } from './versions.mjs'

test("the manual's table has the versions that the matrix runs", () => {
  const page = fs.readFileSync(new URL('../../docs/versions.md', import.meta.url), 'utf8')
  const [, , ...rows] = page.match(/^\|.*/gm).map((row) => row.split(/\s*\|\s*/).slice(1, -1))
  expect(rows).toEqual(
    Object.values(supported).map(({ name, oldest, versions }) => [
      name,
      oldest,
      versions.join(', '),
    ]),
  )
})

test.each(Object.values(supported))(
  '$name runs its oldest version and each major since',
  ({ oldest, versions }) => {
    expect(`${versions[0]}.`.startsWith(`${oldest}.`)).toBe(true)
    const majors = [...new Set(versions.map((version) => parseInt(version)))]
    expect(majors).toEqual(majors.map((_, at) => parseInt(oldest) + at))
  },
)
