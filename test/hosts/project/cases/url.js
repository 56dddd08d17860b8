import url from '../icons/square.svg?url'

export default { url: JSON.stringify(url) }
