import { Compilation } from '../../../src/options/compilation.js'
import { defaultOptions } from '../../../src/options/table.js'

/** The compilation of a component named Lock, to which the plugins have given these props. */
export function subject(options, ...ownProps) {
  const compilation = new Compilation({ ...defaultOptions, ...options }, { componentName: 'Lock' })
  compilation.ownProps.push(...ownProps)
  return compilation
}
