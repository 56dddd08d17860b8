const { withSvgcast } = require('svgcast/jest')

module.exports = withSvgcast({ roots: ['commonjs'] })
