import { hostSuite } from './suite.mjs'
import { bundlers, loaderRule, suiteBuild } from './webpack-build.mjs'
import { packages, SvgcastPlugin } from './webpack-install.mjs'

const stockRule = { test: /\.(svg|png)$/, type: 'asset/resource' }

for (const bundler of Object.keys(bundlers)) {
  hostSuite(`${bundler} with one rule`, {
    packages,
    external: 'asset',
    build: suiteBuild(bundler, (options) => ({ rules: [loaderRule(options)] })),
  })
  hostSuite(`${bundler} with the plugin`, {
    packages,
    external: 'asset',
    build: suiteBuild(bundler, (options) => ({ plugins: [new SvgcastPlugin(options)] })),
  })
  hostSuite(`${bundler} with the plugin beside a stock asset rule, for production`, {
    packages,
    external: 'asset',
    build: suiteBuild(bundler, (options) => ({
      mode: 'production',
      rules: [stockRule],
      plugins: [new SvgcastPlugin(options)],
    })),
  })
}
