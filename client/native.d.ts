/* oxlint-disable typescript/triple-slash-reference -- an import would make this file a module. */
/// <reference path="./parts/queries.d.ts" />
/// <reference path="./parts/bare.d.ts" />

declare module 'svgcast:component' {
  import type { FunctionComponent, RefAttributes } from 'react'
  import type { Svg, SvgProps } from 'react-native-svg'
  const Component: FunctionComponent<SvgProps & RefAttributes<Svg> & Svgcast.Props>
  export default Component
}

declare module 'svgcast:bare' {
  export { default } from 'svgcast:component'
}
