import { createElement as h } from 'react'
import url, { ReactComponent } from '../icons/square.svg'

export default { url: JSON.stringify(url), named: h(ReactComponent) }
