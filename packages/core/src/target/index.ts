// The only code that reads the options below. Everything else asks the target.
import { native } from './native.js'
import { preact } from './preact.js'
import { react } from './react.js'
import type { JsxRuntimeImport, Runtime, Target } from './types.js'

export * from './types.js'

export interface TargetOptions {
  native?: boolean | null | undefined
  nativeSvgVersion?: string | number | null | undefined
  preact?: boolean | null | undefined
  reactVersion?: number | null | undefined
  jsxRuntime?: string | null | undefined
  jsxRuntimeImport?: JsxRuntimeImport | null | undefined
}

const firstWithUseId = 18

/** The framework that these options write for. */
export function targetOf(options: TargetOptions): Target {
  const asksForPreact = options.preact || options.jsxRuntime === 'classic-preact'
  const framework = options.native ? native : asksForPreact ? preact : react
  const runtime = withVersion(runtimeOf(framework, options), options.reactVersion ?? 0)
  if (options.native && options.nativeSvgVersion)
    return { ...framework, runtime, elementsVersion: String(options.nativeSvgVersion) }
  return runtime === framework.runtime ? framework : { ...framework, runtime }
}

function withVersion(runtime: Runtime, reactVersion: number): Runtime {
  if (!runtime.hooks || reactVersion < firstWithUseId) return runtime
  return { ...runtime, hooks: { ...runtime.hooks, hasUseId: true } }
}

function runtimeOf(framework: Target, options: TargetOptions): Runtime {
  const { jsxRuntime, jsxRuntimeImport: classic } = options
  if (!classic) {
    const { runtime } = framework
    return jsxRuntime === 'automatic' ? { ...runtime, classic: undefined } : runtime
  }
  const { source } = classic
  const known = [react, preact].find(({ name }) => source === name || source === `${name}/compat`)
  return { classic, library: source, helpers: source, hooks: known?.runtime.hooks }
}
