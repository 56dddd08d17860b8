/** The code in an option's value, where braces mark it as code: `{props.color}`. */
export function codeIn(value: unknown): string | undefined {
  const isCode = typeof value === 'string' && value.startsWith('{') && value.endsWith('}')
  return isCode ? value.slice(1, -1) : undefined
}

export function isCode(value: unknown): boolean {
  return codeIn(value) !== undefined
}
