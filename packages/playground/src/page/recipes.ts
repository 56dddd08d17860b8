import { commandFor, configFor } from './command.js'
import { byId } from './dom.js'
import { copy } from './export.js'
import { type Subject, type Values, withExtension } from './offered.js'

export const outDir = 'components'

/** Shows the command and the config that convert `input`, a file's or a folder's name, as the page does. */
export function showRecipes(values: Values, subject: Subject, input: string): void {
  byId('command').textContent = commandFor(values, input, subject === 'folder' ? outDir : undefined)
  // A config serves later runs too, which may write files.
  byId('config').textContent = configFor(withExtension(values))
  const isForWeb = !values.native && !values.preact && values.jsxRuntime !== 'classic-preact'
  byId('next-note').hidden = subject === 'html' || !isForWeb || Boolean(values.idScope)
}

for (const id of ['command', 'config']) {
  byId(`copy-${id}`).onclick = () => copy(byId(id).innerText, byId(`copy-${id}`), byId(id))
}
