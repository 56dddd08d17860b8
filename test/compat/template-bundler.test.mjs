import { createRequire } from 'node:module'
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import { makeProject } from '../../packages/core/test/config-project.mjs'
import { render, run, withGradient } from './harness.mjs'

const svgcast = createRequire(import.meta.url)('@svgcast/vite')

// Rollup reads no TypeScript, so any that is left fails the build.
test("a template's enum and private members are compiled for a bundler", async () => {
  const template = ({ imports, jsx }, { tpl }) => tpl`${imports}
    enum Size { Small = 16, Large = 32 }
    class Scale {
      private readonly factor: number = 2
      constructor(private size: Size) {}
      public get pixels(): number { return this.size * this.factor }
    }
    export default function Icon(props: { large?: boolean }) {
      const width = new Scale(props.large ? Size.Large : Size.Small).pixels
      return ${jsx}
    }`
  const options = { template, typescript: true, expandProps: false, svgProps: { width: '{width}' } }
  const input = makeProject({ 'a.svg': withGradient }).at('a.svg')
  const bundle = await rollup({ input, external: /^react/, plugins: [svgcast(options)] })
  const { output } = await bundle.generate({ format: 'cjs', exports: 'named' })
  const Icon = run(output[0].code).default
  expect(render(Icon)).toContain('width="32"')
  expect(render(Icon, { large: true })).toContain('width="64"')
})
