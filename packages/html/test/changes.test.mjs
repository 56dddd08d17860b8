import { convertHtml } from '@svgcast/html'
import { describe, expect, test } from 'vitest'

/** The code on one line, and each warning as `line:column code message`. */
async function convert(html, options) {
  const { code, warnings } = await convertHtml(html, { runtimeConfig: false, ...options })
  return {
    code: code.replace(/\n */g, ''),
    warnings: warnings.map((each) => `${each.line}:${each.column} ${each.code} ${each.message}`),
  }
}

const like = (patterns) => patterns.map((pattern) => expect.stringMatching(pattern))

describe('template tags stay whole and in place', () => {
  test.each([
    [
      '<div style="width: {{ w }}px; margin: 0">a</div>',
      '<div style={{ width: "{{ w }}px", margin: "0" }}>a</div>',
      /^1:20 template-syntax Kept Jinja or Handlebars syntax/,
    ],
    [
      '<table>\n{% for u in us %}\n<tr><td>{{ u }}</td></tr>\n{% endfor %}\n</table>',
      '<table>{/* {% for u in us %} */}<tbody><tr><td>{"{{ u }}"}</td></tr>{/* {% endfor %} */}</tbody></table>',
      /^2:1 template-syntax Turned Jinja .* into a comment.* Also at 4:1\.$/,
      /^3:9 template-syntax Kept/,
    ],
    [
      '<p><?php echo $user->name; ?></p>',
      '<p>{/* <?php echo $user->name; ?> */}</p>',
      /^1:4 template-syntax Turned PHP/,
    ],
    [
      '<a href="<?= url("a") ?>" id=<?= $b ?>></a>',
      `<a href={'<?= url("a") ?>'} id="<?= $b ?>" />`,
      /^1:10 template-syntax Kept PHP .* Also at 1:30\.$/,
    ],
    ['<hr><?php\n/* a */ b("<i>");', '<><hr />{/* <?php/* a * / b("<i>"); */}</>', /^1:5 .*PHP/],
    [
      '<p><%= link_to "<b>a</b>", b %></p>',
      '<p>&lt;%= link_to "&lt;b&gt;a&lt;/b&gt;", b %&gt;</p>',
      /^1:4 template-syntax Kept ERB/,
    ],
    [
      '<select>{{#each a}}<option><?= $b ?></option>{{/each}}</select>',
      '<select>{/* {{#each a}} */}<option>&lt;?= $b ?&gt;</option>{/* {{/each}} */}</select>',
      /^1:9 template-syntax Turned Handlebars/,
      /^1:28 template-syntax Kept PHP/,
    ],
    [
      '<li {% if a > 1 %}class="b"{% endif %} id=c></li>',
      '<li id="c" />',
      /^1:5 template-syntax Dropped {% if a > 1 %}class="b" from <li>: Jinja/,
      /^1:28 template-syntax Dropped {% endif %} from <li>/,
    ],
    [
      '<p style="top: 0; {{ more }}"></p>',
      '<p style={{ top: "0" }} />',
      /^1:4 dropped-declaration Dropped "{{ more }}" .*Jinja or Handlebars/,
      /^1:19 template-syntax/,
    ],
    [
      '{% load a %}<!doctype html><head>{% block b %}<title>{{ c }}</title></head><body></body>',
      '<html>{/* {% load a %} */}<head>{/* {% block b %} */}<title>{"{{ c }}"}</title></head><body /></html>',
      /^1:1 .* Also at 1:34\.$/,
      /^1:54 template-syntax Kept/,
    ],
    [
      '{{ a\r\n}}{{ b }}<i ref=c></i>',
      '<>{"{{ a }}{{ b }}"}<i /></>',
      /^1:1 .* Also at 2:3\.$/,
      /^2:13 dropped-attribute/,
    ],
  ])('%j', async (html, code, ...warnings) => {
    expect(await convert(html)).toEqual({ code, warnings: like(warnings) })
  })

  test.each([
    '<p>{{<b>a</b>}} <i>{%</i> b <i>%}</i></p>',
    '<style>@media print{#a{top:0}}</style>',
    '<!-- {{ a }} --><p>{ {a} } 50% {b}</p>',
  ])('%j is no template', async (html) => expect((await convert(html)).warnings).toEqual([]))

  test.each([
    '<template>{{ "<script>a()</script>" }}<?php "--><script>" ?></template>',
    '<style><?= "</style><script>a()</script>" ?></style>',
    '<script type="application/json"><%= "</script><script>a()" %></script>',
  ])('a tag does not become markup in %j', async (html) => {
    const { code } = await convert(html, { prettier: false })
    expect(code.split('__html')[1]).not.toMatch(/(<\/style>|<\/script>|-->|")<script>a/)
    expect(code).not.toContain('--><script>')
  })

  test('many openings that never close are read in one pass', async () => {
    const { warnings } = await convert('{{ {% {# {!! <% '.repeat(20_000), { prettier: false })
    expect(warnings).toEqual([])
  })
})

describe('what is lost or moved has a warning at its place', () => {
  test.each([
    ['<div><i class="icon"/>Text</div>', /^1:6 self-closed-tag <i\/> stays open/],
    ['<p id=a ID="b"></p>', /^1:9 dropped-attribute Dropped a second "ID"/],
    ['<p></p id=a>', /^1:4 dropped-attribute/],
    ['<p>a<a href="b>c</a>', /^1:5 unclosed-markup/],
    ['<p>a</p><!-- b <p>c', /^1:9 unclosed-markup/],
    ['<hr><textarea>a<p>b', /^1:5 unclosed-markup <textarea>/],
    ['<p><![CDATA[a]]></p>', /^1:4 dropped-text/],
    ['<p>a\0</p>', /^1:5 dropped-text/],
    ['<option>a<!-- b --></option>', /^1:10 dropped-text/],
    ['<div><td>a</td></div>', /^1:6 dropped-element Replaced <td>/],
    ['<form><form id=a></form></form>', /^1:7 dropped-element Replaced <form>/],
    ['<select><option><b>a</b></select>', /^1:17 dropped-element Replaced <b>/],
    ['<table><div>a</div><tr><td>b</table>', /^1:8 moved-element Moved <div> out of <table>/],
    ['<table><tr><td>a</td>b</tr></table>', /^1:22 moved-element Moved text out of <table>/],
    ['<tr><td>a</td><b>c</b></tr>', /^1:15 moved-element Moved <b> out of <tr>/],
    ['<body>a</body><p>b</p>', /^1:15 moved-element Moved <p> from after <\/body>/],
    ['<head></head><meta name=a><body>', /^1:14 moved-element Moved <meta> from after <\/head>/],
    ['<html><p>a</p><body id=b>', /^1:15 moved-element <body> comes too late/],
    ['<p>a<div>b</div></p>', /^1:17 misnested-tag <\/p> has no open <p>/],
    ['<a href=a>b<a href=c>d</a></a>', /^1:27 misnested-tag/],
    ['<p><b>a</p><p>c</p>', /^1:4 misnested-tag Repeated <b>/],
    ['<b>a<p>b</b>c</p>', /^1:1 misnested-tag Repeated <b>/],
    ['<p style="top 0; left: 0">', /^1:4 dropped-declaration Dropped "top 0"/],
    ['<p style="height:1vh;height:1dvh">', /^1:4 dropped-declaration Dropped "height:1vh"/],
    ['<input disabled="false">', /^1:8 changed-attribute/],
    ['<input type=file value=a>', /^1:18 dropped-attribute/],
    ['<hr><select><option selected>a<option>a</select>', /^1:5 ambiguous-option/],
    ['<hr><noscript><script>a()</script></noscript>', /^1:5 dropped-script/],
  ])('%j', async (html, warning) => expect((await convert(html)).warnings).toEqual(like([warning])))

  test.each([
    '<ul><li>a<li>b</ul><p>c<p>d<br/><input></input>',
    '<table><col><tr><td>a<td>b<tr><th>c</table>',
    '<svg><title/><path/><style><![CDATA[a<b{}]]></style></svg><textarea><td></textarea>',
    '<!doctype html>\n<html>\n<head>\n<title>a</title>\n</head>\n<body>\nb\n</body>\n</html>\n<!-- c -->\n',
  ])('sound markup has none: %j', async (html) => {
    expect((await convert(html)).warnings).toEqual([])
  })
})

describe('encodings', () => {
  const file = (text) => Buffer.from(text, 'latin1')

  test.each([
    ['<meta charset="windows-1252">Caf\xe9', /charSet="utf-8".*Café/, /^1:7 changed-attribute/],
    [
      '<meta http-equiv=Content-Type content="text/html; charset=ISO-8859-1">',
      /content="text\/html; charset=utf-8"/,
      /^1:31 changed-attribute/,
    ],
    ['<meta charset=utf-8>\nCaf\xc3\xa9 Ru\xeb', /Café Ru\uFFFD/, /^2:8 bad-character/],
    ['<p>Caf\xc3\xa9 Ru\xeb</p>', /Café Ru\uFFFD/, /^1:11 bad-character/],
    ['<p>Caf\xe9</p>', /Café/, /^1:7 doubtful-encoding/],
    ['<meta charset=latin1>\xc3\xa9', /Ã©/, /changed-attribute/, /^1:22 doubtful-encoding/],
  ])('%j', async (text, code, ...warnings) => {
    expect(await convert(file(text))).toEqual({
      code: expect.stringMatching(code),
      warnings: like(warnings),
    })
  })
})

test('a script that is data stays', async () => {
  expect(await convert('<script type="application/ld+json">{"@type":"a"}</script>')).toEqual({
    code: `<script type="application/ld+json" dangerouslySetInnerHTML={{ __html: '{"@type":"a"}' }} />`.replace(
      / (?=type|dang|\/>)/g,
      '',
    ),
    warnings: [],
  })
  for (const type of ['', 'module', 'importmap', ' TEXT/JavaScript ', 'text/ecmascript;a=b']) {
    expect((await convert(`<script type="${type}">a()</script>`)).code).toBe('<></>')
  }
})

test.each([
  ['<p>a&zwnj;b&shy;c&#x2060;&#xE0041;</p>', '<p>a&zwnj;b&shy;c&#x2060;&#xe0041;</p>'],
  ['<p title="a&rlm;&thinsp;b"></p>', '<p title="a&rlm;&thinsp;b" />'],
  ['<p>{&#x202e;}</p>', '<p>{"{\\u202e}"}</p>'],
  ['<p>👩‍👩‍👧 ❤️ 1️⃣</p>', '<p>👩‍👩‍👧 ❤️ 1️⃣</p>'],
])('a reader sees every character of %j', async (html, code) => {
  expect((await convert(html)).code).toBe(code)
})

describe('utility classes', () => {
  test.each([
    '<div class="inline-block">\n<button class="inline-flex">\nA\n</button>\n<a class="block">B</a>\n<a class="block">C</a>\n</div>',
    '<nav class="hidden md:flex">\n<a>A</a>\n<a>B</a>\n</nav>',
    '<a class="d-inline-flex">\nA\n<svg></svg>\n<span> B </span>\n</a>',
    '<p class="grid sm:flex"><b>A</b> and <b>B</b></p>',
  ])('leave no space where it cannot show: %j', async (html) => {
    expect((await convert(html, { prettier: false })).code).not.toMatch(/" "|> | </)
  })

  test.each([
    '<a class="block md:inline">A</a> <a class="block md:inline">B</a>',
    '<p class="md:flex"><b>A</b> <b>B</b></p>',
    '<ul class="*:inline"><li>A</li> <li>B</li></ul>',
    '<style>.block { color: red }</style><b class="block">A</b> <b class="block">B</b>',
  ])('leave it where it may: %j', async (html) => {
    expect((await convert(html, { prettier: false })).code).toContain('{" "}')
  })
})

describe('names that only an HTML handler can see', () => {
  test.each([
    [
      '<form oninput="total.value = Number(a.value)"><input name=a><output name=total></output></form>',
      /^1:7 handler-scope .*"total", "a", .*Write event\.currentTarget\.elements\.total, /,
    ],
    [
      '<form><input name=a><button onclick="a.select()"></button></form>',
      /Write event\.currentTarget\.form\.elements\.a\.$/,
    ],
    [
      '<input form=f name=a><form id=f></form><button form=f onclick="go({ a })"></button>',
      /form\.elements\.a\.$/,
    ],
    ['<input oninput="go(value)">', /Write event\.currentTarget\.value\.$/],
    ['<form><select onchange="submit()"></select></form>', /currentTarget\.form\.submit\.$/],
    ['<b onclick="getElementById(1)"></b>', /Write document\.getElementById\.$/],
  ])('%s warns', async (html, warning) => {
    expect((await convert(html)).warnings).toEqual(like([warning]))
  })

  test.each([
    '<form oninput="this.total.value = go()"><output name=total></output></form>',
    '<form oninput="total.value = 1"><output id=total name=total></output></form>',
    '<form><input name=a><b onclick="a(); submit()"></b></form>',
    '<input name=a><form onsubmit="a()"></form>',
    '<input oninput="list.map(({ value }, [id = 1]) => value + id); var form = go(form)">',
  ])('%s does not', async (html) => {
    expect((await convert(html)).warnings).toEqual([])
  })
})

test('a module is a Client Component if it has handlers, and only then', async () => {
  const codeOf = async (html, options) => (await convert(html, options)).code
  const named = { componentName: 'Page' }
  expect(await codeOf('<b onclick="a()"></b>', named)).toMatch(/^"use client";import/)
  expect(await codeOf('<b onclick="a()"></b>')).not.toContain('use client')
  expect(await codeOf('<b></b>', named)).not.toContain('use client')
})
