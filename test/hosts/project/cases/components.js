import { createElement as h } from 'react'
import Configured from '../icons/configured/square.svg'
import Gradient from '../icons/gradient.svg'
import Hushed from '../icons/quiet/hushed.svg'
import Packed from '../icons/packed.svgz'
import Scripted from '../icons/scripted.svg'
import Square from '../icons/square.svg'
import Wide from '../icons/utf16.svg'

export default {
  bare: h(Square),
  props: h(Square, { width: 48, className: 'given', 'aria-label': 'A square' }),
  hidden: h('div', { hidden: true }, h(Gradient)),
  first: h(Gradient),
  second: h(Gradient),
  configured: h(Configured),
  utf16: h(Wide),
  svgz: h(Packed),
  scripted: h(Scripted),
  hushed: h(Hushed),
}
