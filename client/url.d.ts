// For `defaultExport: 'url'`.
/* oxlint-disable typescript/triple-slash-reference -- an import would make this file a module. */
/// <reference path="./query.d.ts" />
/// <reference path="./parts/bare.d.ts" />

declare module 'svgcast:bare' {
  export { default as ReactComponent } from 'svgcast:component'
  const url: string
  export default url
}
