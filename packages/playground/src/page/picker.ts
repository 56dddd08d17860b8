import type { Pickable } from '../messages.js'
import { fromMap, toMap } from './controls.js'
import { byId, make } from './dom.js'

/** Adds buttons for a drawing's own colours to the `valueProps` field. Gives what fills them. */
export function createPicker(): (pickables: Pickable[]) => void {
  const field = byId<HTMLTextAreaElement>('option-valueProps')
  const row = make('div', { id: 'pickables', role: 'group', ariaLabel: 'Make a prop of' })
  field.before(row)

  const nameOf = (value: string): string | undefined =>
    Object.entries(toMap(field.value)).find(
      ([, each]) => each.toLowerCase() === value.toLowerCase(),
    )?.[0]

  const toggle = ({ value, isColour }: Pickable): void => {
    const props = toMap(field.value)
    const name = nameOf(value)
    if (name === undefined) props[freeName(isColour ? 'accent' : 'weight', props)] = value
    else delete props[name]
    field.value = fromMap(props)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }

  const buttonFor = (pickable: Pickable): HTMLButtonElement => {
    const { value } = pickable
    const onclick = () => toggle(pickable)
    const button = make('button', {
      type: 'button',
      value,
      title: value,
      ariaLabel: value,
      onclick,
    })
    if (value.startsWith('#')) button.style.setProperty('--swatch', value)
    else button.textContent = value
    return button
  }

  return (pickables) => {
    const buttons = () => [...row.querySelectorAll('button')]
    const valuesOf = (list: { value: string }[]) => list.map(({ value }) => value).join()
    // The same buttons stay, so that one of them keeps the focus.
    if (valuesOf(buttons()) !== valuesOf(pickables))
      row.replaceChildren(...pickables.map(buttonFor))
    for (const button of buttons()) button.ariaPressed = String(nameOf(button.value) !== undefined)
  }
}

function freeName(stem: string, taken: object): string {
  let name = stem
  for (let number = 2; name in taken; number++) name = `${stem}${number}`
  return name
}
