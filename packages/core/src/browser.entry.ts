// The compiler for a browser or a worker: the same pipeline, with no config files and no Node.
export { convert, normalizeOptions, SvgcastError, transform } from './internal-browser.entry.js'
export {
  /** @deprecated */ defaultOptions,
  /** @deprecated */ format,
  /** @deprecated */ messageOf,
  /** @deprecated */ optionTable,
  /** @deprecated */ previewStages,
  /** @deprecated */ stages,
} from './internal-browser.entry.js'
