export { colourKey } from '../svg/colour.js'
