// The build inlines only the safe preset's plugins here: see scripts/build/slim-svgo.mjs.
export { builtinPlugins } from 'svgo'
