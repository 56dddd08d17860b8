import { type Flag, flags } from './flags.js'

const examples = [
  ['svgr logo.svg', 'Print a component.'],
  ['svgr -d src/icons assets', 'Convert a folder, with an index.'],
  ['svgr -d src/icons --typescript --icon --current-color assets', 'Icons that follow the text.'],
  ['svgr -d src/icons --watch --preview icons.html assets', 'Keep converting, with a gallery.'],
  ['svgr -d dist --library --root-index --clean assets', 'A package that is ready to publish.'],
  ['svgr -d src/icons --variants line,bold assets', 'One component of line/x.svg and bold/x.svg.'],
  ['svgr --replace-attr-values "#000={props.color}" logo.svg', 'Take a colour from a prop.'],
  ['svgr --name Logo -o src logo.svg', 'Write src/Logo.js.'],
  ['svgr --native < logo.svg', 'From standard input, for React Native.'],
  ['svgr page.html', 'Print HTML as JSX.'],
] as const

const column = 36

export function helpText(width: number): string {
  const groups = [...new Set(['Command', 'Output folder', ...flags.map(({ group }) => group)])]
  const sections = groups.map((name) => {
    const rows = flags.filter(({ group }) => group === name)
    return [`${name}:`, ...rows.map((flag) => row(flag.syntax, describe(flag), width))].join('\n')
  })
  const parts = [
    'Usage: svgr [options] <file|folder|glob>...',
    'Turns SVG files into React components. With no input, reads standard input.',
    `Examples:\n${examples.map(([line, purpose]) => `  # ${purpose}\n  ${line}`).join('\n\n')}`,
    ...sections,
  ]
  return `${parts.join('\n\n')}\n`
}

function describe({ help, choices, default: fallback }: Flag): string {
  const words = choices
    ?.filter((choice) => choice !== true)
    .map((choice) => (choice === fallback ? `${choice} (default)` : choice || 'none'))
  if (words) return `${help} One of ${words.join(', ')}.`
  return fallback === undefined || typeof fallback === 'boolean'
    ? help
    : `${help} Default: ${fallback}.`
}

function row(syntax: string, text: string, width: number): string {
  const room = Math.max(30, width - column)
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, 'g')) ?? []
  return `  ${syntax} `.padEnd(column) + lines.join(`\n${' '.repeat(column)}`)
}
