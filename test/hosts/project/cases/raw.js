import raw from '../icons/square.svg?raw'

export default { raw: JSON.stringify(raw) }
