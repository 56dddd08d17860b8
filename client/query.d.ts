// For projects where only `?react` and `?external` give a component, and a bare import stays the host's.
/* oxlint-disable typescript/triple-slash-reference -- an import would make this file a module. */
/// <reference path="./parts/queries.d.ts" />

declare module 'svgcast:component' {
  import type { FunctionComponent, SVGProps } from 'react'
  const Component: FunctionComponent<SVGProps<SVGSVGElement> & Svgcast.Props>
  export default Component
}
