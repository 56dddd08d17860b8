import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { expectFaithful, openReactPage } from './support/react-page.mjs'
import { installedPages, markup } from './support/samples.mjs'

const page = await openReactPage()

describe('HTML from installed packages', () => {
  // The last page of each package; the slow tests take them all.
  const small = installedPages().filter(({ html }) => html.length < 100_000)
  const pages = [...new Map(small.map((each) => [each.name.split('/')[0], each])).values()]

  test('there is some to try', () => expect(pages.length).toBeGreaterThan(5))

  test.each(pages)('$name', ({ html }) => expectFaithful(page, html))
})

describe('written cases', () => {
  test.each(
    Object.entries({
      'spaces between inline elements': '<p>\n<b>a</b> <i>b</i>\n<u>c</u><s>d</s> e\n</p>',
      'a list that its stylesheet lays out inline': `<style>ul > .i { display: inline-block }</style><ul>\n<li class=i>a</li>\n<li class=i>b</li></ul>`,
      'text that its stylesheet preserves': `<style>@media all { #a { white-space: pre-wrap } }</style><div id=a> a\n  <b> b  c</b></div>`,
      'generated content': '<style>p::before { content: "x" }</style><p> a</p>',
      'first line ends':
        '<pre>\n\na</pre><pre>\n\n<b>a</b> </pre><pre><!---->\n<b>a</b></pre><textarea>\n\n a</textarea>',
      'style text': `<style>a > b::after { content: "</b> &amp; \\\\ \${x} \`" }</style><a><b>x</b></a>`,
      'style text in SVG': `<svg><style>g > [a="&lt;&amp;"] { fill: red }</style><title>a {b}</title></svg>`,
      'HTML in SVG in HTML': `<svg><foreignobject width=99 height=99><label for=a class=b>a <input value=1></label></foreignobject></svg>`,
      MathML: '<math display=block> <mi mathvariant=normal>x</mi> <mo>=</mo> <mn>1</mn> </math>',
      'content that React does not own': `<template><tr><td class=a>{{ b }}</template><noscript><img src="a.png"></noscript><iframe>a &amp; <b></iframe><xmp><b>&lt;</xmp>`,
      'data in scripts': `<script type="application/ld+json">{"a": "<b> &amp; \\u003c"}</script><p>a</p><script type="text/x-template">\n<p>{{ a }}\n</p></script>`,
      'invisible characters': `<p title="a&zwnj;&nbsp;b" style="content: '&lrm;'">a&zwnj;b&#xE0041; {&zwj;} 👩‍👩‍👧</p><style>\np::after {\ncontent: "\u200b" }</style>`,
      'template tags in text and values': `<p title="{{ a &amp;&amp; b }}">{% if a %} {{ b }} <%= c %><?php d ?></p><textarea>{{ e &lt; f }}</textarea>`,
      'custom elements':
        '<my-card class=a for=b hidden outline data-a tabindex=0>x</my-card><x-y draggable=false translate=no online=yes></x-y>',
      'overloaded attributes':
        '<a download href="a">a</a><a download="b.txt" href="">b</a><input type=file capture=user>',
      'misnested tags': '<b>a<p>b</b>c</p><i><u>d</i>e</u></span>',
      'option groups':
        '<select><optgroup label=a><option>1<option selected>\n2  3\n</optgroup></select>',
      'legacy markup':
        '<center><font color=red size=2>a</font></center><table border=1 cellpadding=2 bgcolor=tan><td nowrap valign=top>b</table>',
      'a whole document': `<!-- a --><!DOCTYPE html>\n<html lang=en xmlns:og="x">\n<head>\n<meta charset=utf-8>\n<meta http-equiv=x content=y>\n<title>\n a {b} </title>\n</head>\n<body class=a>\n<p>x\n</body>\n</html><!-- b -->`,
    }),
  )('%s', async (_, html) => {
    await expectFaithful(page, html)
    await expectFaithful(page, html, { keepWhitespace: true, typescript: true })
  })
})

test('utility classes look the same under the CSS of their framework', async () => {
  const displays = ['block', 'flex', 'grid', 'inline', 'inline-block', 'inline-flex', 'contents']
  const rules = displays.map((name) => `.${name}{display:${name}}`)
  const variants = displays.map((name) => `.md\\:${name}{display:${name}}`)
  const base = `${rules.join('')}.hidden{display:none}.absolute{position:absolute}`
  const classes = fc.tuple(
    fc.constantFrom('', 'hidden', ...displays),
    fc.constantFrom('', '', '', 'absolute', ...displays.map((name) => `md:${name}`)),
  )
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(' ', 'a', ' b '), tie('tag')), {
        maxLength: 5,
      })
      .map((parts) => parts.join('')),
    tag: fc
      .tuple(fc.constantFrom('div', 'span'), classes, tie('content'))
      .map(([name, own, inner]) => `<${name} class="${own.join(' ')}">${inner}</${name}>`),
  }))
  const holds = fc.asyncProperty(content, fc.boolean(), (html, isWide) =>
    expectFaithful(page, html, {}, isWide ? base + variants.join('') : base),
  )
  await fc.assert(holds, { seed: 5, numRuns: 40 })
})

describe('generated markup', () => {
  test.each([
    ['looks the same', {}, 1],
    ['has the same text nodes with keepWhitespace', { keepWhitespace: true }, 2],
  ])('%s', async (_, options, seed) => {
    const holds = fc.asyncProperty(markup, (html) => expectFaithful(page, html, options))
    await fc.assert(holds, { seed, numRuns: 25 })
  })
})
