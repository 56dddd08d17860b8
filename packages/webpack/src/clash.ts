import { dirname } from 'node:path'
import { samePath, SvgcastError } from '@svgcast/core/internal'
import type { Compiler, LoaderContext, Rule } from './host.js'
import { stackless } from './messages.js'
import { rulesIn, takesFile } from './rules.js'

const checksAfterBuild = new WeakMap<Compiler, (() => void)[]>()

/**
 * Fails the build if a script imports a file that an asset rule has taken too. The script would get
 * a URL, and React would make it a tag name.
 */
export function reportAssetClash(context: LoaderContext): void {
  const { _compiler: compiler, _compilation: compilation, _module: module } = context
  if (!compiler?.options?.module || !compiler.hooks || !compilation || !module) return
  const filePath = context.resourcePath
  const takesIt = (rule: Rule) => takesFile(rule, filePath, context.resourceQuery)
  const rule = rulesWhere(takesIt, compiler.options.module.rules).findLast(
    ({ type }) => type === module.type,
  )
  if (!rule) return

  // Stylesheets may share this module, so only the finished graph tells, and only for this build.
  context.cacheable(false)
  afterBuild(compiler, () => {
    const importers = [...compilation.moduleGraph.getIncomingConnections(module)]
    if (importers.every(({ dependency }) => dependency?.category === 'url')) return
    const reason =
      `The rule ${describeRule(rule)} also takes this file, so importing it gives a URL, not a component. ` +
      `Exclude .svg from that rule, or replace svgcast's rule with "new SvgcastPlugin()", which does so.`
    compilation.errors.push(stackless(new SvgcastError('bad-usage', reason, { filePath }).message))
  })
}

// Of the hooks tapped while a build runs, Rspack calls only `done`. It must come before reporters.
function afterBuild(compiler: Compiler, check: () => void): void {
  if (!checksAfterBuild.has(compiler)) {
    const checks: (() => void)[] = []
    checksAfterBuild.set(compiler, checks)
    compiler.hooks.done.tap({ name: 'svgcast', stage: -1000 }, () => {
      for (const each of checks.splice(0)) each()
    })
  }
  checksAfterBuild.get(compiler)!.push(check)
}

/** Refuses a file that svgcast or SVGR has already made a component, which would pass for a URL. */
export function refuseSecondCompiler({ loaders, loaderIndex, resourcePath }: LoaderContext): void {
  const earlier = loaders.slice(loaderIndex + 1).map(({ path }) => path)
  const isSvgr = earlier.some((path) => /@svgr[\\/]webpack/.test(path))
  if (!isSvgr && !earlier.some((path) => samePath(dirname(path), __dirname))) return
  const reason = `More than one rule makes a component of this file: ${isSvgr ? '@svgr/webpack' : 'svgcast'} has done so already. Keep one rule.`
  throw new SvgcastError('bad-usage', reason, { filePath: resourcePath })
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
