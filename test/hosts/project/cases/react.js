import { createElement as h } from 'react'
import Square from '../icons/square.svg?react'
import WithMore from '../icons/square.svg?react&x'

export default { react: h(Square), reactAndMore: h(WithMore) }
