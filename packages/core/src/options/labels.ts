import type { ResolvedOptions } from './types.js'

export type Label = 'title' | 'desc'

/** The labels that the component takes as props, and the option that adds each. */
export function labelProps(options: ResolvedOptions): { name: Label; owner: string }[] {
  const props: { name: Label; owner: string }[] = []
  if (options.titleProp || options.a11y) {
    props.push({ name: 'title', owner: options.a11y ? 'a11y' : 'titleProp' })
  }
  if (options.descProp) props.push({ name: 'desc', owner: 'descProp' })
  return props
}
