const frozenAtSeconds = 1

/**
 * Waits for fonts, stylesheets and images, and stops every animation at one fixed time.
 * Resolves to whether the document had anything to load.
 */
export async function settle(document) {
  const styles = [...document.querySelectorAll('style')]
  const imports = styles.filter((style) => /@import/i.test(style.textContent))
  const images = [...document.querySelectorAll('image, feImage, img')]
  await Promise.all([...imports.map(importsLoaded), ...images.map(imageLoaded)])
  // A font starts to load only once layout has asked for it.
  document.documentElement.getBoundingClientRect()
  await document.fonts.ready

  restartAnimations(document)
  for (const svg of document.querySelectorAll('svg')) {
    svg.pauseAnimations?.()
    svg.setCurrentTime?.(frozenAtSeconds)
  }
  for (const animation of document.getAnimations()) {
    animation.pause()
    animation.currentTime = frozenAtSeconds * 1000
  }
  return imports.length + images.length + document.fonts.size > 0
}

// On a slow machine a short CSS animation may have ended already, and so be out of reach.
function restartAnimations(document) {
  const sheet = new document.defaultView.CSSStyleSheet()
  sheet.replaceSync('* { animation-name: none !important }')
  document.adoptedStyleSheets.push(sheet)
  // Applies the styles.
  document.getAnimations()
  document.adoptedStyleSheets.pop()
}

// The element's own load event may have passed, so the wait is for a copy's.
async function importsLoaded(style) {
  const rules = [...(style.sheet?.cssRules ?? [])].filter((rule) => rule.href)
  await Promise.all(
    rules.map(async ({ href }) => {
      const link = style.ownerDocument.createElementNS('http://www.w3.org/1999/xhtml', 'link')
      Object.assign(link, { rel: 'preload', as: 'style', href: new URL(href, style.baseURI).href })
      await new Promise((resolve) => {
        link.onload = link.onerror = resolve
        document.head.append(link)
      })
      link.remove()
    }),
  )
}

async function imageLoaded(element) {
  const address = element.href?.baseVal ?? element.getAttribute('src')
  if (!address || address.startsWith('#') || !URL.canParse(address, element.baseURI)) return
  const copy = new Image()
  copy.src = new URL(address, element.baseURI).href
  // A broken image is part of the picture too.
  await copy.decode().catch(() => {})
}
