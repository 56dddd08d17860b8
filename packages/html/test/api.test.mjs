import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { convertHtml, htmlToJsx } from '@svgcast/html'
import { describe, expect, onTestFinished, test } from 'vitest'

const plain = { runtimeConfig: false }
const jsx = async (html, options) => (await htmlToJsx(html, { ...plain, ...options })).trim()

describe('the JSX reads as a person would write it', () => {
  test.each([
    [
      '<LABEL Class=a for=b>\n  Name\n</LABEL>',
      '<label className="a" htmlFor="b">\n  Name\n</label>',
    ],
    ['<p>a &lt; b &amp; c&nbsp;&copy; &amp;lt;', '<p>a &lt; b & c&nbsp;© &amp;lt;</p>'],
    ['<p>{a}</p>', '<p>{"{a}"}</p>'],
    ['<input disabled=disabled maxlength=3>', '<input disabled maxLength={3} />'],
    ['<a href="?a&amp;b"></a>', '<a href="?a&b" />'],
    [
      '<br style="-ms-a:b;-moz-c:d;--E-f:g">',
      '<br style={{ msA: "b", MozC: "d", "--E-f": "g" }} />',
    ],
    ['<b onclick="go()"></b>', '<b onClick={() => go()} />'],
    ['<hr>\n<!-- a -->\n<hr>', '<>\n  <hr />\n  {/* a */}\n  <hr />\n</>'],
    [
      '<p style="display:flex"><b></b> <i></i>',
      '<p style={{ display: "flex" }}>\n  <b />\n  <i />\n</p>',
    ],
    ['<td>a</td>', '<td>a</td>'],
    ['<p>&lt;html> <!-- <body> --></p>', '<p>&lt;html&gt;{/* <body> */}</p>'],
    ['text', '<>text</>'],
    [' \n', '<></>'],
  ])('%j', async (html, expected) => expect(await jsx(html)).toBe(expected))

  test('nothing is lost after a column, or after text before the doctype', async () => {
    expect(await jsx('<col><tr><td>a')).toMatch(/<col \/>[^]*<td>a<\/td>/)
    expect(await jsx('raw<!doctype html><html lang=en><p>a')).toMatch(/^<html lang="en">/)
  })

  test('with TypeScript, common props need no cast', async () => {
    const html =
      '<a href="a" target="_blank" style="margin-top:1px"><img src="b" alt="" loading="lazy"></a>'
    expect(await jsx(html, { typescript: true })).toBe(await jsx(html))
  })

  test('whitespace stays where a framework class may make it show', async () => {
    expect(await jsx('<p class="whitespace-pre">a  b</p>')).toContain('{"a  b"}')
    expect(await jsx('<p class="d-inline">a</p>\n<p class="d-inline">b</p>')).toMatch(
      /<\/p>( |\{" "\})/,
    )
  })
})

describe('modules', () => {
  test('componentName gives a default export', async () => {
    expect(await jsx('<hr>', { componentName: 'Rule' })).toBe(
      'import * as React from "react";\nconst Rule = () => <hr />;\nexport default Rule;',
    )
  })

  test('module options apply, and those for SVG do not', async () => {
    const options = {
      jsxRuntime: 'automatic',
      exportType: 'named',
      namedExport: 'Line',
      semi: false,
    }
    expect(await jsx('<hr>', { componentName: 'Rule', native: true, ref: true, ...options })).toBe(
      'const Rule = () => <hr />\nexport { Rule as Line }',
    )
  })

  test("the project's Prettier config applies, and bare JSX has no semicolon", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'svgcast-html-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    writeFileSync(join(folder, '.prettierrc'), '{ "semi": false, "jsxSingleQuote": true }')
    const filePath = join(folder, 'page.html')
    expect(await htmlToJsx('<hr id=a>', { filePath })).toBe("<hr id='a' />\n")
  })

  test.each(['@svgcast/html', 'svgcast/html'])('%s loads with require', async (name) => {
    expect(await createRequire(import.meta.url)(name).htmlToJsx('<br>', plain)).toBe('<br />\n')
  })
})

describe('changes and warnings', () => {
  test('changes are counted, the most frequent first', async () => {
    const { changes, warnings } = await convertHtml(
      '<p style="top:0"><b class=a></b><input class=b checked>',
      plain,
    )
    expect(warnings).toEqual([])
    expect(changes).toEqual([
      { code: 'attribute', message: 'Renamed class to className.', count: 2 },
      { code: 'style', message: 'Turned a style attribute into an object.', count: 1 },
      { code: 'form', message: 'Turned checked into the defaultChecked of <input>.', count: 1 },
    ])
  })

  test.each([
    ['<script>bad()</script>', 'dropped-script', 1],
    ['<svg><script>bad()</script></svg>', 'dropped-script', 6],
    ['<template><p><script>bad()</script></template>', 'dropped-script', 14],
    ['<b onclick="bad(">', 'dropped-handler', 4],
    ['<b onclick="}; bad(); () => {">', 'dropped-handler', 4],
    ['<b onclick="with (bad) {}">', 'dropped-handler', 4],
    ['<b onbeforeprint="bad()">', 'dropped-handler', 4],
    ['<a href="java&#9;script:bad()">', 'dropped-script-url', 4],
    ['<form action="javascript:bad()">', 'dropped-attribute', 7],
    ['<font size=-1>', 'dropped-attribute', 7],
    ['<b ref="bad">', 'dropped-attribute', 4],
    ['<b @click="bad">', 'dropped-attribute', 4],
    ['<b dangerouslySetInnerHTML="bad">', 'dropped-attribute', 4],
    ['<b style="top: 0 !important">', 'dropped-important', 4],
    ['<bad:p>a</bad:p>', 'dropped-element', 1],
    ['<div onload="go()">', 'idle-handler', 6],
  ])('%s', async (html, code, column) => {
    const warnings = []
    const onWarning = (warning) => warnings.push(warning)
    expect(await jsx(`<hr>\n${html}`, { filePath: 'a.html', onWarning })).not.toContain('bad')
    expect(warnings).toMatchObject([{ code, filePath: 'a.html', line: 2, column }])
  })
})

describe('files as people save them', () => {
  const html = '<p>café €\r\n“a”</p>'
  const windows = Buffer.from('<p>caf\xe9 \x80\r\n\x93a\x94</p>', 'latin1')

  test.each([
    ['text with a BOM', `\uFEFF${html}`],
    ['UTF-8', Buffer.from(html)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${html}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${html}`, 'utf16le').swap16()],
    ['undeclared windows-1252', windows],
  ])('%s', async (_, source) => expect(await jsx(source)).toBe('<p>café € “a”</p>'))

  test('a declared encoding', async () => {
    expect(await jsx(Buffer.from('<meta charset=windows-1251>\xe4\xe0', 'latin1'))).toContain('да')
  })
})

describe('bad input names the file and the cause', () => {
  test.each([
    [undefined, {}, /^a\.html: The HTML must be a string/],
    [Buffer.from('\x89PNG\r\n', 'latin1'), {}, /^a\.html: This is a PNG image, not HTML/],
    ['<div>'.repeat(100_000), {}, /^a\.html:1:1281: Elements nest deeper than 256 .*maxDepth/],
    ['<p>long</p>', { maxSize: 5 }, /^a\.html: .*maxSize/],
    ['<p>', { typescipt: true }, /Did you mean "typescript"/],
    ['<p>', { componentName: 'a-b' }, /"componentName" must be a JavaScript identifier/],
    ['<p>', { keepWhitespace: 'yes' }, /"keepWhitespace" must be true or false/],
  ])('%#', async (source, options, message) => {
    await expect(jsx(source, { filePath: 'a.html', ...options })).rejects.toThrow(message)
  })

  test('nesting up to the limit converts', async () => {
    expect((await jsx('<div>'.repeat(256))).match(/<div/g)).toHaveLength(256)
  })
})
