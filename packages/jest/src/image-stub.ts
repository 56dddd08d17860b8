/** The module name under which `withSvgcast` keeps the stub that a config had for SVG files. */
export const imageStub = 'svgcast-image-stub'
