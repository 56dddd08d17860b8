import { usesAsUrl } from '@svgcast/core/internal'
import { expect, test } from 'vitest'

const imports = `import logo from './a.svg'\nimport Picture from 'next/image'\n`
const cureFor = (use, urlProperty) =>
  usesAsUrl(imports + use, urlProperty).map(({ message }) => message.split('import it from ')[1])

test.each([
  ['<img src={logo} />', '', `'./a.svg?url'.`],
  ['<img src={logo.src} />', '', `'./a.svg?url' and use logo.`],
  ['<img src={logo} />', '.src', `'./a.svg?url' and use logo.src.`],
  ['const style = `url(${logo.src})`', '.src', `'./a.svg?url'.`],
  ['<Picture alt="" src={logo} />', '.src', `'./a.svg?url'.`],
])('%s, where the URL is at %j, has its own cure', (use, urlProperty, cure) => {
  expect(cureFor(use, urlProperty)).toEqual([cure])
})

test.each(['<Image src={logo} />', 'props.logo.src', 'mylogo.src', 'logo.source'])(
  '%s is no use of the import as an image',
  (use) => expect(cureFor(use, '.src')).toEqual([]),
)
