import { guarded, startJob } from './compile.js'
import { parseDeclarations, parseStylesheet, walkItems } from './css/rules.js'
import { printTokens } from './css/tokens.js'
import { propNameOf } from './jsx/attribute-names.js'
import { rewrite } from './jsx/babel.js'
import { isTypedElement } from './jsx/html-types.js'
import { toJsx } from './jsx/index.js'
import * as nodes from './jsx/nodes.js'
import { propsOf, setProp } from './jsx/props.js'
import { onLines } from './jsx/text.js'
import { once } from './once.js'
import { element, text, textContent, walk } from './parse/tree.js'
import { Compilation } from './plugins/compilation.js'
import { adaptHtml } from './plugins/embedded-html.js'
import { generate } from './print/generate.js'
import { escapeText } from './print/markup.js'
import { tooLarge } from './read/input.js'
import { describeBinary } from './read/sniff.js'
import { buildModule } from './template/index.js'
import { words } from './vocabulary.js'

/** Internal: the parts of the pipeline that @svgcast/html is built on. Any release may change them. */
export const stages = {
  job: { startJob, guarded, Compilation, once, words },
  read: { describeBinary, tooLarge },
  tree: { element, text, textContent, walk },
  css: { parseDeclarations, parseStylesheet, printTokens, walkItems },
  plugins: { adaptHtml },
  jsx: { toJsx, propNameOf, propsOf, setProp, isTypedElement, onLines, rewrite, nodes },
  template: { buildModule },
  print: { generate, escapeText },
}
