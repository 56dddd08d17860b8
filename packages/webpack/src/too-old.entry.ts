import { needsWebpack5, stackless } from './messages.js'

/** What a webpack that knows no `exports` finds under `svgcast/webpack`. */
export default function tooOld(): never {
  throw stackless(needsWebpack5)
}
