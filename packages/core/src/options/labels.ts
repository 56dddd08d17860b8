import type { ResolvedOptions } from './types.js'

export type Label = 'title' | 'desc'

/** The labels that the component takes as props. */
export function labelProps({ titleProp, descProp, a11y }: ResolvedOptions): Label[] {
  const labels: Label[] = titleProp || a11y ? ['title'] : []
  return descProp ? [...labels, 'desc'] : labels
}
