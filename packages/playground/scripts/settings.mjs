import { fileURLToPath } from 'node:url'
import { optionTable } from '@svgcast/core/internal'

const home = fileURLToPath(new URL('..', import.meta.url))

// Not `alias`, which would also rewrite the paths below this name.
const browserBuild = {
  name: 'browser-build',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^@svgcast\/core\/internal$/ }, ({ path, resolveDir }) =>
      resolve(`${path}/browser`, { kind: 'import-statement', resolveDir }),
    )
  },
}

/** esbuild's settings for the whole site. It bundles the built packages, as a user's app would. */
export function settings(outdir = `${home}dist`) {
  return {
    absWorkingDir: home,
    entryPoints: {
      index: 'src/index.html',
      logo: 'src/logo.svg',
      style: 'src/style.css',
      'manual/style': 'src/manual.css',
      theme: 'src/theme.ts',
      page: 'src/page/main.ts',
      worker: 'src/worker/main.ts',
    },
    outdir,
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'linked',
    loader: { '.html': 'copy', '.svg': 'copy' },
    // Without the project's `paths`, which lead to the sources.
    tsconfigRaw: {},
    plugins: [browserBuild],
    // Only for a user's template or Babel config, which the page does not offer.
    external: ['@babel/core', '@babel/template', '@babel/plugin-transform-typescript'],
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env': '{}',
      // As data, so that the page can show its controls before the compiler has loaded.
      OPTION_TABLE: JSON.stringify(optionTable),
    },
  }
}
