import { toPattern } from './kept-ids.js'
import { isObject } from './plain-data.js'
import type { OptionKind, OptionName } from './rows.js'
import { optionTable } from './table.js'

type Rule = [expected: string, accepts: (value: unknown) => boolean]

const isText = (value: unknown): value is string => typeof value === 'string'
const isScalar = (value: unknown) => ['string', 'number', 'boolean'].includes(typeof value)
const isPair = (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(isScalar)
const isIdentifier = (value: unknown) =>
  isText(value) && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value)
const isListOf = (value: unknown, accepts: (item: unknown) => boolean) =>
  Array.isArray(value) && value.every(accepts)
const isMap = (value: unknown) =>
  isObject(value) && Object.values(value).every((item) => item == null || isScalar(item))
const isLevel = (value: unknown) => optionTable.warnings.choices!.includes(value as string)

function wholeNumber(least: number, most: number): Rule {
  return [
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ]
}

function isRuntimeImport(value: unknown): boolean {
  if (!isObject(value) || !isText(value.source)) return false
  const name = value.namespace || value.defaultSpecifier
  return name ? isIdentifier(name) : isListOf(value.specifiers, isIdentifier)
}

function isIdPattern(value: unknown): boolean {
  if (!isText(value)) return value instanceof RegExp
  try {
    toPattern(value)
    return value !== ''
  } catch {
    return false
  }
}

const kindRules: Record<Exclude<OptionKind, 'choice'>, Rule> = {
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['a string that is not empty', (value) => isText(value) && value !== ''],
  number: ['a number above 0', (value) => typeof value === 'number' && value > 0],
  size: [
    'true, false, a number or a length such as "2em"',
    (value) => (typeof value === 'number' ? Number.isFinite(value) : isScalar(value)),
  ],
  map: ['an object whose values are strings, numbers or booleans', isMap],
  object: ['an object', isObject],
  list: ['an array', Array.isArray],
  function: ['a function', (value) => typeof value === 'function'],
}

const identifier: Rule = ['a JavaScript identifier', isIdentifier]
const replacements: Rule = [
  'an object such as { "#000": "currentColor" }',
  (value) => isMap(value) || isListOf(value, isPair),
]

// Names among these are written into code, so anything but an identifier is refused.
const optionRules: Partial<Record<OptionName, Rule>> = {
  componentName: identifier,
  namedExport: identifier,
  // As a number, 15.10 would be 15.1.
  nativeSvgVersion: [
    'a version in a string, such as "15.3"',
    (value) =>
      Number.isInteger(value) || (isText(value) && /^\d+(\.\d+){0,2}([-+].*)?$/.test(value)),
  ],
  namePattern: [
    'an identifier with {name} in it, such as "{name}Icon"',
    (value) =>
      isText(value) && value.includes('{name}') && isIdentifier(value.replaceAll('{name}', 'A')),
  ],
  jsxRuntimeImport: [
    'an object with a source and one of namespace, defaultSpecifier or specifiers',
    isRuntimeImport,
  ],
  replaceAttrValues: replacements,
  replaceAttrValue: replacements,
  valueProps: [
    'an object that gives each prop a colour or an attribute, such as { accent: "#f43f5e" }',
    (value) =>
      isObject(value) && Object.values(value).every((item) => item == null || isText(item)),
  ],
  keepIds: [
    'an array of ids, patterns such as "layer-*", or regular expressions',
    (value) => isListOf(value, isIdPattern),
  ],
  external: [
    'true, false or a size in bytes, such as 4096',
    (value) => typeof value === 'boolean' || (typeof value === 'number' && value >= 0),
  ],
  warnings: [
    '"error", "warn" or "off", or an object that gives codes one of these',
    (value) => isLevel(value) || (isObject(value) && Object.values(value).every(isLevel)),
  ],
  precision: wholeNumber(0, 20),
  tabWidth: wholeNumber(0, 100),
  plugins: [
    'an array of functions or module names',
    (value) => isListOf(value, (item) => isText(item) || typeof item === 'function'),
  ],
  hastPlugins: [
    'an array of { name, run } objects',
    (value) =>
      isListOf(
        value,
        (item) => isObject(item) && isText(item.name) && typeof item.run === 'function',
      ),
  ],
  jsx: [
    'an object such as { babelConfig: { plugins: [] } }',
    (value) => isObject(value) && (value.babelConfig == null || isObject(value.babelConfig)),
  ],
}

/** Why `value` cannot be this option's value, or undefined if it can. */
export function findFault(name: OptionName, value: unknown): string | undefined {
  const { kind, choices = [] } = optionTable[name]
  const [expected, accepts] =
    optionRules[name] ?? (kind === 'choice' ? oneOf(choices) : kindRules[kind])
  return accepts(value) ? undefined : `Option "${name}" must be ${expected}, not ${describe(value)}`
}

function oneOf(choices: readonly unknown[]): Rule {
  return [`one of ${choices.map(describe).join(', ')}`, (value) => choices.includes(value)]
}

/** A value as it would be written, cut to fit in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' && typeof value !== 'string') return String(value)
  if (isObject(value) && typeof value.then === 'function') return 'a promise'
  try {
    const text = JSON.stringify(value)
    return text.length > 60 ? `${text.slice(0, 60)}…` : text
  } catch {
    return 'this object'
  }
}
