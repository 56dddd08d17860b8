import type { OptionDefinition, OptionName } from '@svgcast/core/internal'
import type { Language } from '../messages.js'
import { make } from './dom.js'
import { appliesTo, optionTable, sections, type Value, type Values } from './offered.js'

interface Control {
  /** The first is the one that the label names. */
  fields: [HTMLElement, ...HTMLElement[]]
  /** Undefined at the default. */
  read(): Value | undefined
}

function toggle(isOn: boolean): HTMLInputElement {
  return make('input', { type: 'checkbox', role: 'switch', defaultChecked: isOn })
}

function textField(placeholder: string): HTMLInputElement {
  return make('input', { type: 'text', placeholder, spellcheck: false, autocapitalize: 'off' })
}

/** Text that is no number is passed on, for the compiler to explain. */
function numberOrText({ value }: HTMLInputElement): Value | undefined {
  const text = value.trim()
  return text === '' ? undefined : Number.isFinite(Number(text)) ? Number(text) : text
}

function toMap(text: string): Value | undefined {
  const pairs = [...text.matchAll(/^(.+?)=(.*)$/gm)].map((match) => [
    match[1]!.trim(),
    match[2]!.trim(),
  ])
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined
}

function controlFor(name: OptionName, definition: OptionDefinition): Control {
  const { kind, flag = '', default: usual } = definition
  const hint = /[<[](.*)[>\]]/.exec(flag)?.[1] ?? ''
  if (kind === 'boolean') {
    const input = toggle(flag.startsWith('--no-'))
    const read = () => (input.checked === input.defaultChecked ? undefined : input.checked)
    return { fields: [input], read }
  }
  if (kind === 'size') {
    const [input, size] = [toggle(false), textField(hint)]
    size.ariaLabel = `${name} ${hint}`
    size.className = 'detail'
    return {
      fields: [input, size],
      read: () => (input.checked ? (numberOrText(size) ?? true) : undefined),
    }
  }
  if (kind === 'choice') {
    // `true` is another name for the first choice.
    const choices = [...new Set([usual, ...(definition.choices ?? [])])].filter(
      (each) => each !== true,
    )
    const labels = choices.map((choice) => (choice === undefined ? 'default' : choice || 'none'))
    const select = make('select', {}, ...labels.map((label) => make('option', {}, label as string)))
    return {
      fields: [select],
      read: () => (select.selectedIndex > 0 ? choices[select.selectedIndex] : undefined),
    }
  }
  if (kind === 'map') {
    const area = make('textarea', {
      rows: 2,
      placeholder: `${hint}, one a line`,
      spellcheck: false,
    })
    return { fields: [area], read: () => toMap(area.value) }
  }
  const input = textField(String(usual ?? hint))
  if (kind === 'string') return { fields: [input], read: () => input.value.trim() || undefined }
  input.inputMode = 'numeric'
  return { fields: [input], read: () => numberOrText(input) }
}

function rowFor(name: OptionName, { fields }: Control): HTMLElement {
  const [field, ...details] = fields
  field.id = `option-${name}`
  field.setAttribute('aria-describedby', `help-${name}`)
  const label = make('label', { htmlFor: field.id }, name)
  const help = make('p', { id: `help-${name}` }, optionTable[name].help)
  return make('div', { className: 'option' }, label, field, help, ...details)
}

/** Fills the form with a control for each offered option, and gives the function that reads it. */
export function createControls(form: HTMLElement): (language: Language) => Values {
  const controls = sections().flatMap(([heading, names]) => {
    const section = heading ? make('details', {}, make('summary', {}, heading)) : make('div')
    form.append(section)
    return names.map((name) => {
      const control = controlFor(name, optionTable[name])
      return { name, read: control.read, row: section.appendChild(rowFor(name, control)) }
    })
  })
  return (language) => {
    const values: Values = {}
    for (const { name, read, row } of controls) {
      row.hidden = !appliesTo(name, language)
      const value = row.hidden ? undefined : read()
      if (value !== undefined) values[name] = value
    }
    return values
  }
}
