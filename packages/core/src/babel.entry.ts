// The build inlines these, so that svgcast's Babel never decides which one an app gets.

export const babel = require('@babel/core') as typeof import('@babel/core')
export const typescriptPlugin: object = require('@babel/plugin-transform-typescript')
