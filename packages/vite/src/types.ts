import type { TypesRequest } from '@svgcast/core/internal/declarations'
import type { ViteDevServer } from 'vite'

type Declarations = typeof import('@svgcast/core/internal/declarations')

const declaration = /\.(svg\.d|d\.svg)\.ts$/i
const load = () => require('@svgcast/core/internal/declarations') as Declarations

/** The option `types`: declarations beside the SVG files. */
export class TypeWriter {
  /** On a restart the new server is set up before the old one closes. */
  private readonly stops: (() => void)[] = []

  constructor(private readonly request: () => TypesRequest) {}

  /** No module depends on a declaration, and watching thousands of them slows a server's start. */
  readonly config = ({ server }: { server?: { watch?: unknown } }): object | undefined =>
    server?.watch === null ? undefined : { server: { watch: { ignored: [declaration] } } }

  write(): void {
    load().writeTypes(this.request())
  }

  follow({ config }: ViteDevServer): void {
    this.stops.push(load().keepTypes(this.request(), config.logger))
  }

  stop(): void {
    this.stops.shift()?.()
  }
}
