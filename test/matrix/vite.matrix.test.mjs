import { describe, expect, test } from 'vitest'
import { useInstalledProjects } from '../install/shared.mjs'
import { reactAt, typeErrorsIn } from './project.mjs'
import { versionsOf } from './versions.mjs'
import { mountIn, useViteSuites } from './vite-suites.mjs'

const viteSuites = useViteSuites()

for (const version of versionsOf('vite')) {
  const react = parseInt(version) < 6 ? '18' : '19'
  const packages = [`vite@${version}`, ...reactAt(react), 'typescript', `@types/react@${react}`]
  viteSuites(`Vite ${version}`, { packages, mount: mountIn(react) })

  describe(`Vite ${version}, types`, () => {
    const makeProject = useInstalledProjects(packages)

    test("the plugin fits the config, and the imports' types hold beside Vite's", async () => {
      const files = {
        'vite.config.mts': `import svgcast from 'svgcast/vite'
          import { defineConfig } from 'vite'
          export default defineConfig({ plugins: [svgcast({ icon: true })] })
          // @ts-expect-error
          defineConfig({ plugins: [1] })`,
        'env.d.ts':
          '/// <reference types="vite/client" />\n/// <reference types="svgcast/client" />',
        'app.tsx': `import Logo from './logo.svg'
          import photo from './photo.svg?url'
          export const page = [<Logo width={32} />, <img src={photo} />]
          // @ts-expect-error
          export const bad = <Logo nonsense />`,
      }
      // As in Vite's templates.
      const options = {
        module: 'esnext',
        moduleResolution: 'bundler',
        jsx: 'react-jsx',
        skipLibCheck: true,
      }
      expect(await typeErrorsIn(makeProject(files), Object.keys(files), options)).toBe('')
    })
  })
}
