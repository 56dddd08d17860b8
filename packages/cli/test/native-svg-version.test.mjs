import { describe, expect, test } from 'vitest'
import { svg, useCli } from './project.mjs'

const makeProject = useCli()
const blurred = svg(
  '<filter id="f"><feGaussianBlur stdDeviation=".5"/></filter><path filter="url(#f)" d="M1 1h6v6z"/>',
)
const installed = (version, folder = '') => ({
  [`${folder}node_modules/react-native-svg/package.json`]: JSON.stringify({ version }),
})

describe.concurrent('nativeSvgVersion', () => {
  test('is the installed version, and --print-config names its source', async () => {
    const project = makeProject({ 'a.svg': blurred, ...installed('12.3.0') })
    const { stdout, stderr } = await project.run('--native', 'a.svg')
    expect(stdout).toContain('import Svg, { Path } from "react-native-svg"')
    expect(stdout).not.toMatch(/filter|useId/i)
    expect(stderr).toMatch(/a\.svg: .*needs react-native-svg 15\.5.*12\.3\.0.*\(old-native-svg\)/)
    expect((await project.run('--native', '--print-config', 'a.svg')).stdout).toMatch(
      /nativeSvgVersion.*12\.3\.0.*node_modules.react-native-svg.package\.json/,
    )
    const named = await project.run('--native', '--native-svg-version', '15.5', 'a.svg')
    expect(named).toMatchObject({ stdout: expect.stringContaining('<FeGaussianBlur'), stderr: '' })
  })

  test("follows the output folder's package, as it is installed and upgraded", async () => {
    const project = makeProject({ 'icons/a.svg': blurred })
    const hasFilter = async () => {
      await project.run('--native', '--no-prettier', '-d', 'app/icons', 'icons')
      return project.read('app/icons/A.js').includes('<Filter')
    }
    expect(await hasFilter()).toBe(true)
    project.write(installed('14.2.0', 'app/'))
    expect(await hasFilter()).toBe(false)
    project.write(installed('15.12.1', 'app/'))
    expect(await hasFilter()).toBe(true)
  })

  test('must be a version', async () => {
    const project = makeProject({ 'a.svg': blurred })
    const { status, stderr } = await project.run('--native-svg-version', 'latest', 'a.svg')
    expect(stderr).toContain('a version in a string')
    expect(status).not.toBe(0)
  })
})
