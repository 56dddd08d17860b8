// The shapes in which 0.1.0 exported the building blocks.
import type * as t from '@babel/types'
import * as blocks from './building-blocks.js'
import type { Element, ResolvedOptions, State, Warning } from './building-blocks.js'
import { read, type Source } from './read/index.js'
import type { Limits } from './read/input.js'
import { toXml } from './tree/xast.js'
import { runOnFinishedJsx } from './user-template/index.js'

/** A request and a picture in one, whose tree may be replaced. */
class Compilation extends blocks.PictureBuilder {
  declare root: Element
  readonly warnings: Warning[]

  constructor(root: Element, options: ResolvedOptions, state: State, warnings?: Warning[]) {
    super(blocks.pictureOf(root, blocks.requestFor(options, state, undefined, warnings)))
    this.warnings = this.request.warnings
  }
}

function startJob(options: ResolvedOptions, state: State): Compilation {
  return new Compilation(blocks.element('svg'), options, state)
}

function buildModule(makeJsx: () => t.JSXElement, compilation: Compilation): t.Program | string {
  const { template } = compilation.options
  if (!template) return blocks.buildModule(makeJsx(), compilation)
  return runOnFinishedJsx(template, makeJsx(), compilation)
}

export const stages = {
  job: { startJob, Compilation, guarded: blocks.guarded, once: blocks.once, words: blocks.words },
  read: { describeBinary: blocks.describeBinary, tooLarge: blocks.tooLarge },
  tree: {
    element: blocks.element,
    text: blocks.text,
    textContent: blocks.textContent,
    walk: blocks.walk,
  },
  css: {
    parseDeclarations: blocks.parseDeclarations,
    parseStylesheet: blocks.parseStylesheet,
    printTokens: blocks.printTokens,
    walkItems: blocks.walkItems,
  },
  plugins: { adaptHtml: blocks.adaptHtml },
  jsx: {
    toJsx: blocks.toJsx,
    propNameOf: blocks.propNameOf,
    propsOf: blocks.propsOf,
    setProp: blocks.setProp,
    isTypedElement: blocks.isTypedElement,
    onLines: blocks.onLines,
    rewrite: blocks.rewrite,
    nodes: blocks.nodes,
  },
  template: { buildModule },
  print: { generate: blocks.generate, escapeText: blocks.escapeText },
}

export const previewStages = {
  decode: blocks.decode,
  read: (source: Source, limits: Limits, filePath: string | undefined, warnings: Warning[]) =>
    toXml(read(source, limits, filePath, warnings)),
  parse: (xml: string) => blocks.toFileTree(xml, { maxSize: Infinity, maxDepth: Infinity }),
  toScript: (code: string, options: ResolvedOptions) =>
    blocks.fromText(code, blocks.requestFor(options, {}, { format: 'cjs' })).code,
}
