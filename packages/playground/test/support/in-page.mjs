// What a test does in the page, with plain DOM calls, so that every engine can run it.
const find = (selector) => document.querySelector(selector)
const pause = () => new Promise((resolve) => setTimeout(resolve, 10))
const downloads = []

async function until(isDone) {
  for (let waited = 0; !isDone(); waited++) {
    if (waited > 6000) throw new Error(`Never came true: ${isDone}`)
    await pause()
  }
}

export function settled() {
  const isBusy = (node) => node && !node.hidden && node.ariaBusy !== 'false'
  return find('#source') && until(() => !isBusy(document.body) && !isBusy(find('#gallery')))
}

export async function click(selector) {
  find(selector).click()
  await settled()
}

export async function set(selector, value) {
  const field = find(selector)
  field[field.type === 'checkbox' ? 'checked' : 'value'] = value
  field.closest('details')?.setAttribute('open', '')
  field.scrollIntoView({ block: 'center' })
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
  await settled()
}

/** Pastes over all that is in the editor. */
export async function paste(text) {
  find('#source').select()
  find('#source').dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertFromPaste' }))
  await set('#source', text)
}

/** `files` gives each name its bytes, in base64. */
export async function pick(files) {
  const transfer = new DataTransfer()
  for (const [name, content] of Object.entries(files)) {
    const bytes = Uint8Array.from(atob(content), (each) => each.charCodeAt(0))
    transfer.items.add(new File([bytes], name))
  }
  find('#picker').files = transfer.files
  find('#picker').dispatchEvent(new Event('change'))
  await settled()
}

/** Clicks each in turn without waiting, and gives the name of the file that the page then saves. */
export async function download(...selectors) {
  HTMLAnchorElement.prototype.click = function () {
    downloads.push(this.download)
  }
  for (const selector of selectors) find(selector).click()
  await until(() => downloads.length > 0)
  return downloads.pop()
}

export const read = (selector, property = 'textContent') => String(find(selector)[property])

export function shownTexts(selector) {
  const shown = [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility())
  return shown.map(({ textContent }) => textContent)
}

export function isOnScreen(selector) {
  const { left, top, width, height } = find(selector).getClientRects()[0]
  const {
    left: x,
    right,
    top: y,
    bottom,
  } = find(selector).closest('.scroller').getBoundingClientRect()
  const [across, down] = [left + width / 2, top + height / 2]
  return (
    across > x && across < right && down > Math.max(y, 0) && down < Math.min(bottom, innerHeight)
  )
}

export function scrolledShare(selector) {
  const { scrollTop, scrollHeight, clientHeight } = find(selector)
  return (scrollTop + clientHeight / 2) / scrollHeight
}

export function isCut(selector) {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = find(selector)
  return scrollWidth > clientWidth || scrollHeight > clientHeight + 1
}

export const background = () => getComputedStyle(document.body).backgroundColor

export function forget() {
  // After the page's own listener, which saves.
  addEventListener('pagehide', () => {
    sessionStorage.clear()
    localStorage.clear()
  })
}

/** Fills the page with frames, each given by its attributes. A file's root is fitted to its frame. */
export async function showFrames(frames, side, columns) {
  document.body.style.cssText = `margin:0;display:grid;grid-template-columns:repeat(${columns},${side}px);background:#9ab`
  document.body.replaceChildren()
  const show = async (attributes) => {
    const frame = document.createElement('iframe')
    for (const pair of Object.entries(attributes)) frame.setAttribute(...pair)
    frame.style.cssText = `border:0;width:${side}px;height:${side}px`
    await new Promise((onload) => document.body.append(Object.assign(frame, { onload })))
    if (attributes.src) fit(frame)
  }
  await Promise.all(frames.map(show))
  for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame)
}

function fit({ contentDocument: file, contentWindow }) {
  const root = file.documentElement
  if (!root.hasAttribute('viewBox')) {
    const { width, height } = root.getBoundingClientRect()
    root.setAttribute('viewBox', `0 0 ${width} ${height}`)
  }
  const sheet = new contentWindow.CSSStyleSheet()
  sheet.replaceSync(':root { width: 100% !important; height: 100% !important }')
  file.adoptedStyleSheets = [sheet]
}

/** How much of the preview page's first component its circle takes up. */
export async function circleShare() {
  await until(() => find('.component').shadowRoot)
  const widthOf = (name) =>
    find('.component').shadowRoot.querySelector(name).getBoundingClientRect().width
  return widthOf('circle') / widthOf('svg')
}
