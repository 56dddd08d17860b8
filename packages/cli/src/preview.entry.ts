// A bundle of its own, so that a run without --preview does not load it.
export { toCards } from './emit/preview/card.js'
export { namesOf } from './emit/preview/names.js'
export { pageMark, pageText } from './emit/preview/page.js'
