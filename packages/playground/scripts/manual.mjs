// The site carries the manual and the package itself, so its links work wherever it is served.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Marked } from 'marked'
import { gfmHeadingId } from 'marked-gfm-heading-id'

const checkout = fileURLToPath(new URL('../../..', import.meta.url))

/** Writes the README, the changelog and docs/ as pages, and a page to download the package from. */
export function writeManual(outdir) {
  const folder = path.join(outdir, 'manual')
  fs.mkdirSync(folder, { recursive: true })
  const docs = fs.readdirSync(path.join(checkout, 'docs')).map((name) => `docs/${name}`)
  const sources = ['README.md', 'CHANGELOG.md', 'LICENSE', ...docs]
  const names = new Map(sources.map((source) => [source, nameOnSite(source)]))
  const write = (name, content) => fs.writeFileSync(path.join(folder, name), content)

  for (const [source, name] of names) {
    const content = fs.readFileSync(path.join(checkout, source))
    write(name, source.endsWith('.md') ? toPage(String(content), source, names) : content)
  }
  const tarball = packInto(folder)
  names.set(tarball, tarball)
  write('install.html', toPage(installPage(tarball), 'install.md', names))
}

function nameOnSite(source) {
  const special = { 'README.md': 'index.html', LICENSE: 'licence.txt' }
  return special[source] ?? path.basename(source).toLowerCase().replace(/\.md$/, '.html')
}

/** Returns the tarball's name. The packages are built already. */
function packInto(folder) {
  const env = { ...process.env, npm_config_pack_destination: folder }
  const output = execSync('npm pack --ignore-scripts --silent', { cwd: checkout, env })
  return String(output).trim().split('\n').at(-1)
}

function installPage(tarball) {
  return `# Install svgcast

1. Download [${tarball}](${tarball}) into your project's folder. It is the version that this playground runs.
2. Install it there, on Node 20.19 or later:

   \`\`\`sh
   npm install -D ./${tarball}
   \`\`\`

3. [Add one line to your bundler's config](README.md#set-up), or use [the command line](docs/cli.md).

Keep the file in your repository, since \`npm ci\` reads it again.`
}

/** `names` has the site's name for each file of the repository that the site carries. */
function toPage(markdown, source, names) {
  const onSite = (href) => {
    if (/^(https:|#)/.test(href)) return href
    const [file, anchor] = href.split('#')
    const name = names.get(path.posix.join(path.posix.dirname(source), file))
    return name && (anchor ? `${name}#${anchor}` : name)
  }
  const marked = new Marked(gfmHeadingId(), {
    walkTokens(token) {
      if (token.href) token.href = onSite(token.href)
    },
    renderer: {
      // The site has no source code, so a link into it becomes plain text. `false` keeps the link.
      link({ href, tokens }) {
        return href ? false : this.parser.parseInline(tokens)
      },
    },
  })
  const body = marked.parse(markdown)
  const [, title] = /<h1[^>]*>(.*)<\/h1>/.exec(body)
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.includes('svgcast') ? title : `${title} · svgcast`}</title>
<link rel="icon" href="../logo.svg">
<link rel="stylesheet" href="style.css">
<script src="../theme.js"></script>
<header class="masthead">
<img src="../logo.svg" alt="" width="28" height="28">
<strong>svgcast <span>manual</span></strong>
<nav aria-label="svgcast">
<a href="index.html#the-manual">Contents</a>
<a href="install.html">Install</a>
<a href="../index.html">Playground</a>
</nav>
</header>
<main>
${body}</main>
</html>
`
}
