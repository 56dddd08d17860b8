import { readFileSync } from 'node:fs'
import { formatWarning } from '../base/errors.js'
import { compileImport, type ImportRequest } from './compile-import.js'
import { dataUrlOf } from './data-url.js'

type Request = Pick<ImportRequest, 'host' | 'filePath' | 'kind' | 'options' | 'format' | 'watch'>

/**
 * The module behind any import of a file, for a host that serves no files and compiles no JSX. A URL
 * is a `data:` URL. `warn` is given each warning as a line for the terminal.
 */
export function selfContainedModule(request: Request, warn: (line: string) => void): string {
  const { filePath, kind, format } = request
  const url = (): string => dataUrlOf(readFileSync(filePath), filePath)
  if (kind === 'url') return textModule(url(), format)
  if (kind === 'raw') return textModule(readFileSync(filePath, 'utf8'), format)
  const { code, warnings } = compileImport(undefined, {
    ...request,
    overrides: { babel: true },
    urlExport: () => textModule(url()),
  })
  for (const warning of warnings) warn(`svgcast: ${formatWarning(warning)}`)
  return code
}

function textModule(text: string, format: Request['format'] = 'esm'): string {
  const start = format === 'esm' ? 'export default' : 'exports.__esModule = true; exports.default ='
  return `${start} ${JSON.stringify(text)}`
}
