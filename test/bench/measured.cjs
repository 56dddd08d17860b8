/** The file behind `svgcast/<subpath>`: the checkout's, or that of the install in SVGCAST_INSTALL. */
module.exports = (subpath = '') =>
  require.resolve(`svgcast${subpath}`, { paths: [process.env.SVGCAST_INSTALL ?? __dirname] })
