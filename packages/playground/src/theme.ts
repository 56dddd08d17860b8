// Runs before the first paint, in the playground and in the manual, so that no page flashes.
const key = 'svgcast-theme'
const { style } = document.documentElement

try {
  style.colorScheme = localStorage.getItem(key) ?? ''
} catch {
  // Without storage, the page follows the system.
}

addEventListener('click', ({ target }) => {
  if (!(target instanceof Element) || !target.closest('#theme')) return
  const isDark = style.colorScheme
    ? style.colorScheme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches
  style.colorScheme = isDark ? 'light' : 'dark'
  try {
    localStorage.setItem(key, style.colorScheme)
  } catch {
    // The choice then lasts until the page is left.
  }
})
