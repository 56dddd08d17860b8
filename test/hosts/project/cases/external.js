import { createElement as h } from 'react'
import Square from '../icons/square.svg?external'

export default { external: h(Square) }
