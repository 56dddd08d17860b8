import createMdx from '@next/mdx'
import { withSvgcast } from 'svgcast/next'

export default withSvgcast(createMdx()({ pageExtensions: ['js', 'mdx'] }))
