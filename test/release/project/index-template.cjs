const { parse } = require('node:path')

module.exports = (entries) =>
  entries
    .map(({ path, exportName }) => `export { default as ${exportName}Icon } from './${parse(path).name}'`)
    .join('\n')
