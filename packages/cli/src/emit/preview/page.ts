import { createHash } from 'node:crypto'
import type { Card } from './card.js'
import { script } from './script.js'
import { styles } from './styles.js'

/** Tells a page that may be replaced from somebody's own, even after a formatter or a minifier. */
export const pageMark = /<meta\s(?=[^>]*\bname=["']?generator\b)[^>]*\bcontent=["']?svgcast\b/

/** One page that needs no other file, runs no script but its own, and can fetch nothing. */
export function pageText(cards: Card[], hasComponents: boolean): string {
  const scriptHash = createHash('sha256').update(script).digest('base64')
  const hint = hasComponents
    ? ''
    : '\n  <p id="hint">No components were written. Add <code>-d &lt;folder&gt;</code> to the command to get them, and imports to copy.</p>'
  const data = cards.map((card) => JSON.stringify(card).replaceAll('<', '\\u003c')).join(',\n')
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="generator" content="svgcast">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>Icon preview</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
<header>
  <div class="heading"><h1>Icons</h1><p id="summary" role="status"></p></div>
  <input id="search" type="search" placeholder="Search by name (press /)" aria-label="Search" autocomplete="off" spellcheck="false">
  <label>Size <input id="size" type="range" min="12" max="160" step="4" value="48"><output for="size" id="pixels">48 px</output></label>
  <div class="tinting"><label><input id="tinted" type="checkbox"> Text colour</label><input id="tint" type="color" value="#e11d74" aria-label="Which text colour"></div>
  <label><input id="problems" type="checkbox"> Problems only</label>
</header>
<main>
  <noscript>This page needs JavaScript.</noscript>${hint}
  <ul id="cards"></ul>
  <p id="nothing" hidden>No icon matches.</p>
</main>
<template id="card">
  <li>
    <div class="pictures">
      <span>File</span><span>Component</span>
      <div class="light source"></div><div class="light component"></div>
      <div class="dark source"></div><div class="dark component"></div>
    </div>
    <div class="title"><h2></h2><button type="button">Copy import</button></div>
    <p class="path"></p>
    <p class="sizes"></p>
  </li>
</template>
<script type="application/json" id="data">[
${data}
]</script>
<script>${script}</script>
</html>
`
}
