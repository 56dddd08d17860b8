import type { Pickable, Result } from '../messages.js'
import { fromMap, toMap } from './controls.js'
import { byId, make } from './dom.js'

/**
 * Adds to the `valueProps` field a button for each of a drawing's colours, and a line for each prop
 * that the drawing has no use for. Gives what fills them.
 */
export function createPicker(): (result: Pick<Result, 'pickables' | 'unusedProps'>) => void {
  const field = byId<HTMLTextAreaElement>('option-valueProps')
  const row = make('div', { id: 'pickables', role: 'group', ariaLabel: 'Make a prop of' })
  const unused = make('ul', { id: 'unused-props' })
  field.before(row)
  field.after(unused)

  const write = (props: object): void => {
    field.value = fromMap(props)
    field.dispatchEvent(new Event('input', { bubbles: true }))
  }

  const nameOf = (value: string): string | undefined =>
    Object.entries(toMap(field.value)).find(
      ([, each]) => each.toLowerCase() === value.toLowerCase(),
    )?.[0]

  const toggle = ({ value, isColour }: Pickable): void => {
    const props = toMap(field.value)
    const name = nameOf(value)
    if (name === undefined) props[freeName(isColour ? 'accent' : 'weight', props)] = value
    else delete props[name]
    write(props)
  }

  const lineFor = (name: string): HTMLElement => {
    const { [name]: value, ...others } = toMap(field.value)
    const onclick = () => write(others)
    const ariaLabel = `Remove ${name}`
    const button = make(
      'button',
      { type: 'button', className: 'quiet', ariaLabel, onclick },
      'Remove',
    )
    return make('li', {}, make('span', {}, `${name} is unused: this file has no ${value}.`), button)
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

  return ({ pickables, unusedProps }) => {
    unused.replaceChildren(...unusedProps.map(lineFor))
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
