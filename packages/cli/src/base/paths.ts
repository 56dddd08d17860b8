export { namesIn, shown, statOf, textOf } from '@svgcast/core/internal/files'
