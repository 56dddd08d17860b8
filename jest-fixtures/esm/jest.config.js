import { withSvgcast } from 'svgcast/jest'

export default withSvgcast({ transform: {} })
