/** Each takes `(bytes, filePath, options)` and resolves to a module, with its tool's defaults. */
export const ownConverters = {
  svgcast,
  'svgcast-no-svgo': (bytes, filePath, options) =>
    svgcast(bytes, filePath, { ...options, svgo: false }),
}

export const converters = { ...ownConverters, svgr }

async function svgcast(bytes, filePath, options) {
  const { transform } = await import('@svgcast/core')
  return transform(bytes, { runtimeConfig: false, onWarning, ...options }, { filePath })
}

/** A crash in the preset leaves the file as it is, which would look right. */
function onWarning({ code, message }) {
  if (code === 'not-optimized') throw new Error(message)
}

async function svgr(bytes, filePath, options) {
  const { transform } = await import('@svgr/core')
  const plugins = ['@svgr/plugin-svgo', '@svgr/plugin-jsx']
  return transform(bytes.toString(), { runtimeConfig: false, plugins, ...options }, { filePath })
}
