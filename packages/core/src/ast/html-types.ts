import { once } from '../base/once.js'
import { words } from '../base/vocabulary.js'

// What React's types accept on HTML elements. A bare name takes any text, `name#` only a number,
// `name?` only a flag, and `name=a|b` the values listed.

const truth = 'true|false'
const referrer = `referrerPolicy=no-referrer|no-referrer-when-downgrade|origin|origin-when-cross-origin|same-origin|strict-origin|strict-origin-when-cross-origin|unsafe-url`
const crossOrigin = 'crossOrigin=anonymous|use-credentials|'
const priority = 'fetchPriority=high|low|auto'
const link = `download download? href hrefLang media target ${referrer}`
const control = 'disabled? form name'
const submitter = 'formAction formEncType formMethod formNoValidate? formTarget value'
const field = `${control} autoComplete required?`
const textField = `${field} maxLength# minLength# placeholder readOnly?`
const media = `autoPlay? controls? controlsList ${crossOrigin} loop? muted? playsInline? preload src`
const cell = 'align=left|center|right|justify|char colSpan# headers rowSpan# scope abbr'

const everywhere = `
  accessKey autoCapitalize autoCorrect autoFocus? className color content defaultChecked?
  defaultValue dangerouslySetInnerHTML dir hidden? id inert? is itemID itemProp itemRef itemScope?
  itemType lang nonce part prefix property rel rev role slot suppressContentEditableWarning?
  tabIndex# title contentEditable=${truth}|inherit|plaintext-only draggable=${truth}
  spellCheck=${truth} translate=yes|no enterKeyHint=enter|done|go|next|previous|search|send
  inputMode=none|text|tel|url|email|numeric|decimal|search popover=auto|manual|hint| popoverTarget
  popoverTargetAction=toggle|show|hide

  aria-activedescendant aria-controls aria-describedby aria-description aria-details
  aria-errormessage aria-flowto aria-keyshortcuts aria-label aria-labelledby aria-owns
  aria-placeholder aria-roledescription aria-valuetext aria-colcount# aria-colindex# aria-colspan#
  aria-level# aria-posinset# aria-rowcount# aria-rowindex# aria-rowspan# aria-setsize#
  aria-valuemax# aria-valuemin# aria-valuenow# aria-atomic=${truth} aria-busy=${truth}
  aria-disabled=${truth} aria-expanded=${truth} aria-hidden=${truth} aria-modal=${truth}
  aria-multiline=${truth} aria-multiselectable=${truth} aria-readonly=${truth}
  aria-required=${truth} aria-selected=${truth} aria-checked=${truth}|mixed
  aria-pressed=${truth}|mixed aria-current=${truth}|page|step|location|date|time
  aria-haspopup=${truth}|menu|listbox|tree|grid|dialog aria-invalid=${truth}|grammar|spelling
  aria-autocomplete=none|inline|list|both aria-live=off|assertive|polite
  aria-orientation=horizontal|vertical aria-sort=none|ascending|descending|other`

const byElement: Record<string, string> = {
  a: `${link} ping type`,
  area: `${link} alt coords shape`,
  audio: media,
  base: 'href target',
  blockquote: 'cite',
  button: `${control} ${submitter} type=submit|reset|button`,
  canvas: 'height width',
  col: 'span# width',
  colgroup: 'span#',
  data: 'value',
  del: 'cite dateTime',
  details: 'open? name',
  dialog: 'open?',
  embed: 'height src type width',
  fieldset: control,
  form: 'acceptCharset action autoComplete encType method name noValidate? target',
  iframe: `allow allowFullScreen? frameBorder height loading=eager|lazy marginHeight# marginWidth#
    name ${referrer} sandbox scrolling src srcDoc width`,
  img: `alt ${crossOrigin} decoding=async|auto|sync ${priority} height loading=eager|lazy ${referrer}
    sizes src srcSet useMap width`,
  input: `${textField} ${submitter} accept alt capture=user|environment height list max min
    multiple? pattern size# src step type width`,
  ins: 'cite dateTime',
  label: 'form htmlFor',
  li: 'value',
  link: `as charSet ${crossOrigin} ${priority} href hrefLang imageSizes imageSrcSet integrity media
    ${referrer} sizes type`,
  map: 'name',
  meta: 'charSet httpEquiv media name',
  meter: 'form high# low# max min optimum# value',
  object: 'data form height name type useMap width',
  ol: 'reversed? start# type=1|a|A|i|I',
  optgroup: 'disabled? label',
  option: 'disabled? label value',
  output: 'form htmlFor name',
  param: 'name value',
  progress: 'max value',
  q: 'cite',
  select: `${field} multiple? size#`,
  slot: 'name',
  source: 'height media sizes src srcSet type width',
  style: 'media type',
  table: 'align=left|center|right bgcolor border# cellPadding cellSpacing summary width',
  td: `${cell} height width valign=top|middle|bottom|baseline`,
  textarea: `${textField} cols# rows# wrap`,
  th: cell,
  time: 'dateTime',
  track: 'default? kind label src srcLang',
  video: `${media} height poster width`,
}

const otherElements = words(`
  abbr address article aside b bdi bdo big body br caption center cite code datalist dd dfn div dl dt
  em figcaption figure footer h1 h2 h3 h4 h5 h6 head header hgroup hr html i kbd legend main mark menu
  nav noscript p picture pre rp rt ruby s samp search section small span strong sub summary sup tbody
  template tfoot thead title tr u ul var wbr`)

/** Whether React's types have this HTML element. */
export function isTypedElement(tagName: string): boolean {
  return otherElements.has(tagName) || Object.hasOwn(byElement, tagName)
}

/** Each entry as `name`, `name#`, `name?` or `name=value`, with `tag ` before it unless global. */
const accepted = once(() => {
  const entries = new Set<string>()
  for (const [tagName, list] of [['', everywhere] as const, ...Object.entries(byElement)]) {
    for (const entry of words(list)) {
      const [name, values] = entry.split('=')
      const forms = values?.split('|').map((value) => `${name}=${value}`) ?? [entry]
      for (const form of forms) entries.add(`${tagName} ${form}`)
    }
  }
  return entries
})

/** Whether strict TypeScript is sure to accept this value for this prop of an HTML element. */
export function isTypedHtml(tagName: string, name: string, value: string | number | true): boolean {
  // TypeScript checks no name with a hyphen that is not declared.
  if (name.includes('-') && !name.startsWith('aria-')) return typeof value !== 'number'
  const has = (form: string): boolean =>
    accepted().has(` ${form}`) || accepted().has(`${tagName} ${form}`)
  if (typeof value === 'string') return has(name) || has(`${name}=${value}`)
  return has(value === true ? `${name}?` : `${name}#`)
}

/** Whether React's types take this prop of an HTML element only as a number. */
export function isNumericHtml(tagName: string, name: string): boolean {
  return isTypedHtml(tagName, name, 0)
}

/** Whether React's types take a function under this name on every element. */
export function isTypedHandler(name: string): boolean {
  return /^on(?!(Cancel|Close|Resize)$|Fullscreen)[A-Z]/.test(name)
}

const sides = ['', 'Top', 'Right', 'Bottom', 'Left']
const textStyles = words(`
  ${sides.map((side) => `margin${side} padding${side} border${side} border${side}Color border${side}Width`).join(' ')}
  top right bottom left inset minWidth maxWidth minHeight maxHeight aspectRatio borderRadius
  borderStyle borderSpacing outline boxShadow textShadow textDecoration textIndent textOverflow
  verticalAlign listStyle listStyleType backgroundImage backgroundSize backgroundPosition
  backgroundRepeat gap rowGap columnGap flex flexBasis flexGrow flexShrink alignItems alignSelf
  alignContent justifyContent justifyItems placeItems gridTemplateColumns gridTemplateRows gridColumn
  gridRow gridArea accentColor`)
const listedStyles = words(`
  textAlign=left textAlign=center textAlign=right textAlign=justify position=relative
  position=absolute position=fixed position=sticky float=left float=right clear=both
  flexDirection=row flexDirection=column flexWrap=wrap whiteSpace=nowrap whiteSpace=pre
  whiteSpace=pre-wrap boxSizing=border-box borderCollapse=collapse objectFit=cover objectFit=contain
  textTransform=uppercase visibility=hidden`)

/** Whether React's types accept this declaration of a page layout property. */
export function isTypedLayout(key: string, value: string): boolean {
  return textStyles.has(key) || listedStyles.has(`${key}=${value}`)
}
