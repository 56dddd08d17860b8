export {
  clearConfigCache,
  compileModule,
  convert,
  DEFAULT_CONFIG,
  formatWarning,
  loadConfig,
  resolveConfig,
  resolveConfigFile,
  resolveOptions,
  SvgcastError,
  transform,
  transform as default,
  version,
} from './internal.entry.js'
export type { ErrorCode, Warning } from './base/errors.js'
export type { Conversion } from './compile.js'
export type { Resolution, ResolveRequest } from './config/resolve.js'
export type { PathPattern, Scope } from './host/scope.js'
export type { HastPlugin, PluginContext } from './options/plugin.js'
export * from './options/types.js'
export type { Options as Config } from './options/types.js'
export type { ModuleRequest } from './transform.js'
export type { Child, Element, Text } from './tree/hast.js'

// These serve svgcast's own packages, and stay for programs that import them from here.
export {
  /** @deprecated */ asJson,
  /** @deprecated */ compileImport,
  /** @deprecated */ compileTree,
  /** @deprecated */ componentNameFor,
  /** @deprecated */ configView,
  /** @deprecated */ dataUrlOf,
  /** @deprecated */ defaultOptions,
  /** @deprecated */ format,
  /** @deprecated */ formatFingerprint,
  /** @deprecated */ formatSync,
  /** @deprecated */ importKind,
  /** @deprecated */ isBindingName,
  /** @deprecated */ messageOf,
  /** @deprecated */ nearestName,
  /** @deprecated */ normalizeOptions,
  /** @deprecated */ optionTable,
  /** @deprecated */ originalBytes,
  /** @deprecated */ parseSpecifier,
  /** @deprecated */ pascalCase,
  /** @deprecated */ previousExportOf,
  /** @deprecated */ resolveFormatOptions,
  /** @deprecated */ scopeTest,
  /** @deprecated */ stages,
  /** @deprecated */ toMarkup,
  /** @deprecated */ type CompiledImport,
  /** @deprecated */ type ConfigView,
  /** @deprecated */ type FormatRequest,
  /** @deprecated */ type ImportKind,
  /** @deprecated */ type ImportRequest,
  /** @deprecated */ type OptionDefinition,
  /** @deprecated */ type OptionGroup,
  /** @deprecated */ type OptionKind,
  /** @deprecated */ type OptionName,
  /** @deprecated */ type SvgSpecifier,
} from './internal.entry.js'
