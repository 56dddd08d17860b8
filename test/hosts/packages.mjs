// What the tests of each host install beside svgcast. Tests that name the same set share an install.

const react = ['react', 'react-dom']

export const forVite = [
  ...react,
  'vite',
  '@vitejs/plugin-react',
  'vitest',
  'vite-plugin-svgr',
  'lucide-static',
  'preact',
  'preact-render-to-string',
]
export const forRollup = [...react, 'rollup', '@rollup/plugin-url', 'preact']
export const forEsbuild = [
  ...react,
  'esbuild',
  'lucide-static',
  'preact',
  'preact-render-to-string',
]
export const forBabel = [
  ...react,
  '@babel/core',
  '@babel/plugin-transform-modules-commonjs@7',
  '@babel/preset-react@7',
  '@babel/preset-typescript@7',
  'lucide-static',
]
export const forNode = react
export const forDropIns = [
  ...react,
  '@types/react',
  '@types/node',
  'vite',
  'vite-plugin-svgr',
  'webpack',
  '@rspack/core',
  '@svgr/webpack',
  'file-loader',
  'url-loader',
]
