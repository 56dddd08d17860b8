import type { Drawing, Language } from '../messages.js'
import { filePicture } from './file-picture.js'

// The frames' empty `sandbox` attribute stops scripts, forms and new windows; this stops loads.
const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:`

// No policy governs connection hints, and a link could navigate its own frame away. Of two
// attributes with one name, parsers keep the first. No quotes: the match may be inside a value.
const disarmed: Record<string, string> = {
  a: 'target=_blank',
  area: 'target=_blank',
  link: 'rel=none',
  meta: 'http-equiv=none',
  iframe: 'src=about:blank srcdoc=&#32;',
  frame: 'src=about:blank',
}

const styles: Record<Language, string> = {
  svg: `html,body{height:100%;margin:0;overflow:hidden}
    body>img,body>iframe{border:0}
    body>svg,body>img,body>iframe{display:block;width:100%!important;height:100%!important}`,
  html: 'html{font:14px/1.4 sans-serif}body{margin:14px}',
}

/** A document that shows untrusted markup or a file, and in which they can load nothing. */
export function sandboxed(content: string | Drawing, language: Language, colour: string): string {
  const isFile = typeof content !== 'string'
  const body = isFile ? filePicture(content, colour) : disarm(content)
  // A frame with a `data:` address inherits the sandbox and the policy.
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}${isFile ? '; frame-src data:' : ''}">
    <meta http-equiv="x-dns-prefetch-control" content="off">
    <style>html{color:${colour}}:any-link{pointer-events:none!important}${styles[language]}</style>${body}`
}

function disarm(markup: string): string {
  return markup.replace(
    /<(a|area|link|meta|iframe|frame)(?=[\s/>])/gi,
    (tag, name: string) => `${tag} ${disarmed[name.toLowerCase()]} `,
  )
}
