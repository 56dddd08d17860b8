import { createElement as h } from 'react'
import Broken from '../icons/broken.svg'

export default { broken: h(Broken) }
