/** Runs in the preview page. It is kept as text so that no build step stands between it and the page. */
export const script = String.raw`
const byId = (id) => document.getElementById(id)
const cards = JSON.parse(byId('data').textContent)
const cardOf = new Map()
const counted = (count, noun) => count.toLocaleString('en') + ' ' + noun + (count === 1 ? '' : 's')
const bytes = (count) => (count < 1000 ? count + ' B' : (count / 1000).toFixed(1) + ' kB')

function note(item, kind, text) {
  item.append(Object.assign(document.createElement('p'), { className: kind, textContent: text }))
}

function textOf(source) {
  const data = Uint8Array.from(atob(source), (each) => each.charCodeAt(0))
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(atob(source.slice(0, 200)))?.[1]
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[data[0]]
  return new TextDecoder(marked ?? declared).decode(data)
}

// An image does not inherit the page's colour, so its root is given that, unless it has its own.
function imageUrl(source, colour) {
  try {
    const file = new DOMParser().parseFromString(textOf(source), 'image/svg+xml')
    const root = file.documentElement
    if (/^(inherit|currentcolor|)$/i.test(root.getAttribute('color') ?? '')) root.setAttribute('color', colour)
    if (!file.querySelector('parsererror')) return 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(root))
  } catch {}
  // The browser decides what the file itself looks like.
  return 'data:image/svg+xml;base64,' + source
}

function drawSource(cell, { source, path }) {
  const src = imageUrl(source, getComputedStyle(cell).color)
  const image = Object.assign(new Image(), { alt: path, src })
  image.onerror = () => (cell.textContent = 'Not viewable')
  cell.replaceChildren(image)
}

// A shadow root keeps each copy's ids and styles to itself.
function drawComponent(cell, { markup }) {
  const svg = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement
  svg.style.cssText += ';display:block;width:var(--size);height:var(--size)'
  cell.attachShadow({ mode: 'open' }).append(svg)
}

// A library may have thousands of files, so each is drawn as it comes near.
const nearby = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
    nearby.unobserve(target)
    for (const cell of target.querySelectorAll('.source')) drawSource(cell, cardOf.get(target))
    for (const cell of target.querySelectorAll('.component')) if (!cell.shadowRoot) drawComponent(cell, cardOf.get(target))
  }
}, { rootMargin: '800px' })

for (const card of cards) {
  const item = byId('card').content.firstElementChild.cloneNode(true)
  const sizes = [card.dimensions, card.sourceBytes && 'file ' + bytes(card.sourceBytes), card.codeBytes && 'code ' + bytes(card.codeBytes)]
  item.querySelector('h2').textContent = card.name + (card.variant ? ' variant="' + card.variant + '"' : '')
  item.querySelector('.path').textContent = [card.path, card.rootName, card.aliases && 'formerly ' + card.aliases.join(', ')].filter(Boolean).join(' · ')
  item.querySelector('.sizes').textContent = sizes.filter(Boolean).join(' · ')
  const button = item.querySelector('button')
  if (card.importLine) button.title = card.importLine
  else button.remove()
  if (card.markup) nearby.observe(item)
  else item.querySelector('.pictures').remove()
  if (card.error) note(item, 'error', card.error)
  for (const warning of card.warnings) note(item, 'warning', warning)
  cardOf.set(item, card)
  byId('cards').append(item)
}

// arrow-left, arrow_left and ArrowLeft are one name.
const joined = (text) => text.replace(/[-_/ ]/g, '')

function filter() {
  const words = byId('search').value.normalize().toLowerCase().split(/\s+/).map(joined)
  const onlyProblems = byId('problems').checked
  let shown = 0
  for (const [item, { name, path, rootName, aliases = [], warnings, error }] of cardOf) {
    const text = joined([name, path, rootName, ...aliases].join('\n').normalize().toLowerCase())
    item.hidden = !words.every((word) => text.includes(word)) || (onlyProblems && !error && !warnings.length)
    if (!item.hidden) shown++
  }
  const warnings = cards.flatMap((card) => card.warnings).length
  const errors = cards.filter((card) => card.error).length
  const total = (shown < cards.length ? shown.toLocaleString('en') + ' of ' : '') + counted(cards.length, 'file')
  byId('summary').textContent = [total, warnings && counted(warnings, 'warning'), errors && counted(errors, 'error')].filter(Boolean).join(' · ')
  byId('nothing').hidden = shown > 0
}

function restyle() {
  const { style } = document.documentElement
  style.setProperty('--size', byId('size').value + 'px')
  style.setProperty('--tint', byId('tinted').checked ? byId('tint').value : '')
  byId('pixels').value = byId('size').value + ' px'
}

function recolour() {
  restyle()
  for (const [item, { markup }] of cardOf) if (markup) nearby.observe(item)
}

byId('search').oninput = byId('problems').oninput = filter
byId('size').oninput = restyle
byId('tinted').oninput = recolour
byId('tint').oninput = () => {
  byId('tinted').checked = true
  recolour()
}
byId('cards').onclick = async ({ target }) => {
  if (!target.matches('button')) return
  try {
    await navigator.clipboard.writeText(target.title)
    target.textContent = 'Copied'
    setTimeout(() => (target.textContent = 'Copy import'), 1200)
  } catch {
    prompt('Copy this line', target.title)
  }
}
document.onkeydown = (event) => {
  if (event.key !== '/' || event.target === byId('search')) return
  event.preventDefault()
  byId('search').focus()
}
filter()
restyle()
`
