import type { OptionDefinition, OptionName } from '@svgcast/core/internal'
import type { Note } from '../messages.js'
import { make } from './dom.js'
import {
  appliesTo,
  optionTable,
  ownDefaults,
  sections,
  spellChoice,
  todaysReact,
  type Subject,
  type Value,
  type Values,
} from './offered.js'

interface Control {
  /** The first is the one that the label names. */
  fields: [HTMLElement, ...HTMLElement[]]
  /** Undefined at the default. */
  read(): Value | undefined
  /** Takes anything, since it may come from a link; what does not fit leaves the default. */
  write(value: unknown): void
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

/** Without control characters: a terminal would act on them when the command is pasted. */
function asText(value: unknown): string {
  const isText = typeof value === 'string' || typeof value === 'number'
  return isText ? String(value).replace(/\p{Cc}/gu, '') : ''
}

/** Reads `name=value` lines. */
export function toMap(text: string): Record<string, string> {
  const pairs = [...text.matchAll(/^(.+?)=(.*)$/gm)]
  return Object.fromEntries(pairs.map(([, name, value]) => [name!.trim(), value!.trim()]))
}

export function fromMap(map: object): string {
  const lines = Object.entries(map).map(([name, value]) => `${asText(name)}=${asText(value)}`)
  return lines.join('\n')
}

function switchControl(isOn: boolean): Control {
  const input = toggle(isOn)
  return {
    fields: [input],
    read: () => (input.checked === isOn ? undefined : input.checked),
    write(value) {
      input.checked = typeof value === 'boolean' ? value : isOn
    },
  }
}

function sizeControl(name: string, hint: string): Control {
  const [input, size] = [toggle(false), textField(hint)]
  size.ariaLabel = `${name} ${hint}`
  size.className = 'detail'
  return {
    fields: [input, size],
    read: () => (input.checked ? (numberOrText(size) ?? true) : undefined),
    write(value) {
      size.value = asText(value)
      input.checked = value === true || size.value !== ''
    },
  }
}

function choiceControl(name: OptionName, definition: OptionDefinition): Control {
  const { choices: all = [] } = definition
  const usual = ownDefaults[name] ?? definition.default
  // Among names, `true` is another way to say the first.
  const choices = [...new Set([usual, ...all])].filter(
    (each) => each !== true || typeof usual !== 'string',
  )
  const labels = choices.map((each) => spellChoice(each ?? 'default', definition))
  const select = make('select', {}, ...labels.map((label) => make('option', {}, label)))
  return {
    fields: [select],
    read: () => (select.selectedIndex > 0 ? choices[select.selectedIndex] : undefined),
    write(value) {
      select.selectedIndex = Math.max(
        0,
        choices.findIndex((choice) => choice === value),
      )
    },
  }
}

function mapControl(hint: string): Control {
  const area = make('textarea', { rows: 2, placeholder: `${hint}, one a line`, spellcheck: false })
  return {
    fields: [area],
    read() {
      const map = toMap(area.value)
      return Object.keys(map).length > 0 ? map : undefined
    },
    write(value) {
      area.value = value && typeof value === 'object' ? fromMap(value) : ''
    },
  }
}

function textControl(hint: string, read: (input: HTMLInputElement) => Value | undefined): Control {
  const input = textField(hint)
  return {
    fields: [input],
    read: () => (input.value.trim() === '' ? undefined : read(input)),
    write(value) {
      input.value = [value].flat().map(asText).join(', ')
    },
  }
}

function controlFor(name: OptionName, definition: OptionDefinition): Control {
  const { kind, flag = '', default: usual } = definition
  const hint = /[<[](.*)[>\]]/.exec(flag)?.[1] ?? ''
  switch (kind) {
    case 'boolean':
      return switchControl(flag.startsWith('--no-'))
    case 'size':
      return sizeControl(name, hint)
    case 'choice':
      return choiceControl(name, definition)
    case 'map':
      return mapControl(hint)
    case 'list':
      return textControl(hint, ({ value }) => value.split(/[\s,]+/).filter(Boolean))
    case 'number': {
      const unset = name === 'reactVersion' ? todaysReact : usual
      const control = textControl(String(unset ?? hint), numberOrText)
      control.fields[0].inputMode = 'numeric'
      return control
    }
    default:
      return textControl(name === 'ext' ? 'jsx or tsx' : String(usual ?? hint), ({ value }) =>
        value.trim(),
      )
  }
}

function rowFor(name: OptionName, { fields }: Control): HTMLElement {
  const [field, ...details] = fields
  field.id = `option-${name}`
  field.setAttribute('aria-describedby', `fault-${name} help-${name}`)
  const label = make('label', { htmlFor: field.id }, name)
  const help = make('p', { id: `help-${name}` }, optionTable[name].help)
  const fault = make('p', { id: `fault-${name}`, className: 'option-fault' })
  return make('div', { className: 'option' }, label, field, fault, help, ...details)
}

export interface Controls {
  /** Shows the controls that apply to `subject`, and no others. */
  showFor(subject: Subject): void
  /** The options that apply to `subject`; without one, all. */
  read(subject?: Subject): Values
  /** Sets every control. An option that has none cannot be set. */
  write(values: Partial<Record<OptionName, unknown>>): void
  /** Puts an error that an option caused beside its field. Any other takes that away. */
  showFault(error: Note | undefined): void
}

/** Fills the form with a control for each offered option. */
export function createControls(form: HTMLElement): Controls {
  const controls = sections().flatMap(([heading, names]) => {
    const section = heading ? make('details', {}, make('summary', {}, heading)) : make('div')
    form.append(section)
    return names.map((name) => {
      const control = controlFor(name, optionTable[name])
      return { name, ...control, row: section.appendChild(rowFor(name, control)) }
    })
  })
  let lastEdited: EventTarget | null = null
  // Before the form's other listeners, which convert.
  form.addEventListener('input', ({ target }) => (lastEdited = target), { capture: true })

  /** An error about an `{expression}`, for one, names no option. */
  const culpritOf = ({ message, code }: Note) => {
    if (code !== 'bad-option') return undefined
    const set = controls.filter(({ row, read }) => !row.hidden && read() !== undefined)
    const named = set.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(message))
    const quoted = set.filter(({ read }) =>
      Object.values(read()!).some((value) => /^\{.*\}$/.test(value) && message.includes(value)),
    )
    const suspects = [named, quoted, set].find(({ length }) => length > 0) ?? []
    return suspects.find(({ row }) => row.contains(lastEdited as Node)) ?? named[0] ?? quoted[0]
  }

  return {
    showFault(error) {
      const culprit = error && culpritOf(error)
      for (const control of controls) {
        const isFaulty = control === culprit
        control.fields.at(-1)!.ariaInvalid = isFaulty ? 'true' : null
        control.row.querySelector('.option-fault')!.textContent = isFaulty ? error!.message : ''
      }
    },
    showFor(subject) {
      for (const { name, row } of controls) row.hidden = !appliesTo(name, subject)
    },
    read(subject) {
      const values: Values = {}
      for (const { name, read } of controls) {
        const value = !subject || appliesTo(name, subject) ? read() : undefined
        if (value !== undefined) values[name] = value
      }
      return values
    },
    write(values) {
      for (const { name, read, write, row } of controls) {
        write(values[name])
        // An option that is set must not be out of sight.
        if (read() !== undefined) row.closest('details')?.setAttribute('open', '')
      }
    },
  }
}
