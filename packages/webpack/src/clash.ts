import { SvgcastError } from '@svgcast/core'
import type { LoaderContext, Rule } from './host.js'
import { stackless } from './messages.js'
import { rulesIn, takesFile } from './rules.js'

/**
 * Fails the build if a script imports a file that an asset rule has taken too. The script would get
 * a URL, and React would make it a tag name.
 */
export function reportAssetClash(context: LoaderContext): void {
  const { _compiler: compiler, _compilation: compilation, _module: module } = context
  if (!compiler?.options?.module || !compilation?.hooks || !module) return
  const filePath = context.resourcePath
  const takesIt = (rule: Rule) => takesFile(rule, filePath, context.resourceQuery)
  const rule = rulesWhere(takesIt, compiler.options.module.rules).findLast(
    ({ type }) => type === module.type,
  )
  if (!rule) return

  // Stylesheets may share this module, so only the finished graph tells, and only for this build.
  context.cacheable(false)
  compilation.hooks.finishModules.tap('svgcast', () => {
    const importers = [...compilation.moduleGraph.getIncomingConnections(module)]
    if (importers.every(({ dependency }) => dependency?.category === 'url')) return
    const reason =
      `The rule ${describeRule(rule)} also takes this file, so importing it gives a URL, not a component. ` +
      `Exclude .svg from that rule, or replace svgcast's rule with "new SvgcastPlugin()", which does so.`
    compilation.errors.push(stackless(new SvgcastError('bad-usage', reason, { filePath }).message))
  })
}

function rulesWhere(applies: (rule: Rule) => boolean, list: unknown[] | undefined): Rule[] {
  return rulesIn(list)
    .filter(applies)
    .flatMap((rule) => [
      rule,
      ...rulesWhere(applies, rule.rules),
      ...rulesWhere(applies, rule.oneOf),
    ])
}

function describeRule({ test, type }: Rule): string {
  return `{ ${test instanceof RegExp ? `test: ${test}, ` : ''}type: '${type}' }`
}
