import { gzipSync } from 'node:zlib'
import { transform, version } from '@svgcast/core'
import { describe, expect, test } from 'vitest'
import { loadCode, quick, render, svg, useCli } from './project.mjs'

const makeProject = useCli()
const red = svg('<path fill="red" stroke="blue" d="M0 0h9v9z"/>')
const markupOf = ({ stdout }, props) => render(loadCode(stdout).default, props)

describe.concurrent('printing', () => {
  test('a file gives what the API gives', async () => {
    const project = makeProject({ 'arrow-left.svg': red })
    expect(await project.run('arrow-left.svg')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: await transform(red, {}, { filePath: project.path('arrow-left.svg') }),
    })
  })

  test('a Sketch export becomes one path in the text colour', async () => {
    const groups = [1, 2, 3, 4].map((step) => `<g id="g${step}" transform="translate(${step}, 2)">`)
    const project = makeProject({
      'bar.svg': `<?xml version="1.0" encoding="UTF-8"?>
        <svg width="48px" height="1px" viewBox="0 0 48 1" version="1.1" xmlns="http://www.w3.org/2000/svg">
          <title>Bar</title><desc>Created with Sketch.</desc><defs></defs>
          <g id="page" stroke="none" stroke-width="1" fill="none" fill-rule="evenodd">
            <g id="board" transform="translate(-10, -8)" fill="#063855">${groups.join('')}
              <rect id="bar" x="0" y="0" width="48" height="1"></rect>
            </g></g></g></g></g></g></svg>`,
    })
    const flags = ['--no-semi', '--icon', '--replace-attr-value', '#063855=currentColor']
    const result = await project.run(...flags, 'bar.svg')
    expect(result.stdout).not.toContain(';')
    expect(markupOf(result)).toMatch(
      /^<svg [^>]*width="1em" height="1em" viewBox="0 0 48 1"><path fill="currentColor" fill-rule="evenodd" d="[^"]+"><\/path><\/svg>$/,
    )
  })

  test('several files and folders print in order, read as bytes, past a bad one', async () => {
    const text = svg('<text>café</text>')
    const project = makeProject({
      'icons/a.SVG': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'icons/b.svg': '<svg>\n<g></svg>',
      'icons/c.svgz': gzipSync(text),
      'icons/notes.txt': 'no drawing',
      'plain.svg': text,
    })
    const { status, stdout, stderr } = await project.run(...quick, 'plain', 'icons')
    expect(stdout.match(/(?<=export default )\w+/g)).toEqual(['SvgPlain', 'SvgA', 'SvgC'])
    expect(stdout.match(/café/g)).toHaveLength(3)
    expect(stderr).toMatch(/^error icons.b\.svg:2:4: .*<\/g>/)
    expect(status).toBe(1)
  })

  test('standard input takes its name and config from --stdin-filepath', async () => {
    const project = makeProject({ 'icons/.svgrrc': '{ "icon": "2em" }' })
    const args = [...quick, '--stdin-filepath', 'icons/up-down.svg']
    const result = await project.start(args, { input: red }).done
    expect(loadCode(result.stdout).default.name).toBe('SvgUpDown')
    expect(markupOf(result)).toContain('width="2em"')
  })

  test('HTML becomes JSX, a component with --name, and a file with -d', async () => {
    const page = '<p class="note">Hi<br></p>\n<script>go()</script>'
    const project = makeProject({ 'sign-in.html': page })
    const bare = await project.run('--no-prettier', 'sign-in.html')
    expect(bare.stdout).toMatch(/^<p className="note">/)
    expect(bare.stderr).toMatch(/^warning sign-in\.html:2:1: .*<script>/)

    const named = await project.start(['--no-prettier', '--html', '--name', 'Note'], {
      input: page,
    }).done
    expect(markupOf(named)).toBe('<p class="note">Hi<br/></p>')

    await project.run('--no-prettier', '-d', 'out', 'sign-in.html')
    expect(project.load('out/SignIn.js').default.name).toBe('SignIn')
  })

  test('--example shows the effect of the other flags', async () => {
    const result = await makeProject().run(...quick, '--example', '--rm-style')
    expect(result.stdout).toContain('style="stroke-linecap: round"')
    expect(markupOf(result)).toMatch(/^<svg(?!.*style=).*<circle/)
  })

  test('no input prints the help, and -V the version', async () => {
    const project = makeProject()
    expect(await project.run()).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: [^]*\nExamples:/),
    })
    expect((await project.run('-V')).stdout).toBe(`${version}\n`)
  })
})

describe.concurrent('flags', () => {
  test.each([
    [['--icon', 'a.svg'], 'width="1em"'],
    [['--icon', '2fa'], 'width="1em"'],
    [['--icon', '32', 'a.svg'], 'width="32"'],
    [['a.svg', '--icon', '1.5rem'], 'width="1.5rem"'],
    [['--icon', '{props.id}', 'a.svg'], 'width="mine" height="mine"'],
    [['--expand-props', 'a.svg'], 'id="mine"'],
    [
      ['--replace-attr-values', 'red=rgb(1,2,3), blue=#fff', 'a.svg'],
      'fill="rgb(1,2,3)" stroke="#fff"',
    ],
    [['--replace-attr-values', 'red={[props.id, "a=}"].join(",")}', 'a.svg'], 'fill="mine,a=}"'],
    [
      ['--svg-props', "aria-label=Bob's, mine,role=img", '--svg-props=data-q=a=b', 'a.svg'],
      'aria-label="Bob&#x27;s, mine" role="img" data-q="a=b"',
    ],
  ])('%j', async (args, expected) => {
    const result = await makeProject({ 'a.svg': red, '2fa.svg': red }).run(...quick, ...args)
    expect(markupOf(result, { id: 'mine' })).toContain(expected)
  })

  test.each([
    [['--typscript', 'a.svg'], 1, 'Unknown flag --typscript. Did you mean --typescript?'],
    [['-d', '--icon', 'a.svg'], 1, 'A value is missing: -d, --out-dir <folder>'],
    [['--svg-props', 'role', 'a.svg'], 1, '--svg-props takes name=value'],
    [['--jsx-runtime', 'modern', 'a.svg'], 1, '"jsxRuntime" must be one of'],
    [['--check', 'a.svg'], 1, '--check needs --out-dir'],
    [['--config-file', 'broken.json', 'a.svg'], 1, 'broken.json'],
    [['--name', 'A', '-d', 'out', '.'], 1, '--name is for one file, and there are 2'],
    [['a', 'Logo'], 2, 'Logo does not exist. To name the component, write --name Logo.'],
    [['x/*.svg'], 2, 'x/*.svg matches nothing'],
    [['--template', 'gone.js', 'a.svg'], 2, 'gone.js'],
  ])('%j exits with %i', async (args, status, message) => {
    const result = await makeProject({ 'a.svg': red, 'b.svg': red, 'broken.json': '{' }).run(
      ...args,
    )
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })

  test('--keep-ids, --value-props and --children-prop reach the component', async () => {
    const shapes = ['a', 'part-1', 'part-123', 'xb', 'unused'].map(
      (id) => `<circle id="${id}" r="1" fill="red" stroke="blue" stroke-width="2"/>`,
    )
    const result = await makeProject({ 'a.svg': svg(shapes.join('')) }).run(
      ...['--keep-ids', 'a,/^part-\\d{1,2}$/', '--keep-ids', 'x*', '--children-prop'],
      ...['--value-props', 'ink=#f00,weight=stroke-width', 'a.svg'],
    )
    const markup = markupOf(result, { ink: 'teal', weight: 7, children: 'last' })
    expect(markup.match(/(?<= id=")[^"]+/g)).toEqual(['a', 'part-1', 'xb'])
    expect(new Set(markup.match(/(?<= (fill|stroke-width)=")[^"]+/g))).toEqual(
      new Set(['teal', '7']),
    )
    expect(markup).toMatch(/last<\/svg>$/)
  })

  test('--keep-whitespace reaches the HTML converter', async () => {
    const project = makeProject({ 'a.html': '<div>\n  <p>a</p>\n  <p>b</p>\n</div>' })
    const markup = async (...flags) =>
      markupOf(await project.run('--no-prettier', '--name', 'A', ...flags, 'a.html'))
    expect(await markup()).toBe('<div><p>a</p><p>b</p></div>')
    expect(await markup('--keep-whitespace')).toMatch(/<\/p>\s+<p>/)
  })

  test('a stray key in a config is one warning, in every kind of run', async () => {
    const project = makeProject({
      '.svgrrc': '{ "icno": true }',
      'in/a.svg': red,
      'in/sub/b.svg': red,
    })
    for (const flags of [[], ['--print-config'], ['-d', 'out'], ['-d', 'out']]) {
      expect(await project.run(...quick, ...flags, 'in')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/^warning .*\.svgrrc: .*Did you mean "icon".*\n$/),
      })
    }
  })

  test('a typed flag beats the config file, and no other flag does', async () => {
    const project = makeProject({
      '.svgrrc': '{ "icon": "2em", "svgo": false, "memo": true }',
      '.prettierrc': '{ "useTabs": true }',
    })
    const { stdout } = await project.run('--icon', '3em', '--memo=false', '--print-config', 'a.svg')
    const rows = stdout.split('\n').map((line) => line.split(/ {2,}/))
    expect(rows).toEqual(
      expect.arrayContaining([
        ['icon', '"3em"', 'flag'],
        ['memo', 'false', 'flag'],
        ['svgo', 'false', '.svgrrc'],
        ['dimensions', 'true', 'default'],
        ['prettierConfig.useTabs', 'true', '.prettierrc'],
      ]),
    )
  })
})
