import { describe, expect, test } from 'vitest'
import { nativePackages, renderOnWeb, withSvgcast } from '../hosts/metro-run.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { typeErrorsIn } from './project.mjs'
import { versionsOf } from './versions.mjs'

const oneModule = 'Metro makes one module of each file'

for (const version of versionsOf('react-native-svg')) {
  const packages = nativePackages(version)

  hostSuite(`react-native-svg ${version} in Metro`, {
    packages,
    external: 'inline',
    lacks: {
      classes: 'React Native has no classes',
      css: 'Metro reads no stylesheets',
      url: oneModule,
      raw: oneModule,
      reactBesideCra: oneModule,
    },
    build: ({ folder, options }) => renderOnWeb(folder, withSvgcast(options)),
  })

  describe(`react-native-svg ${version}`, () => {
    const makeProject = useInstalledProjects(packages)

    test('an import has its types', async () => {
      const files = {
        'env.d.ts': '/// <reference types="svgcast/client/native" />',
        'app.tsx': `import Icon from './a.svg'
          export const good = <Icon width={24} onPress={() => {}} testID="icon" />
          // @ts-expect-error
          export const bad = <Icon nonsense />`,
      }
      const options = { module: 'preserve', jsx: 'react-jsx', skipLibCheck: true }
      expect(await typeErrorsIn(makeProject(files), Object.keys(files), options)).toBe('')
    })
  })
}
