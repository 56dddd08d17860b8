/* oxlint-disable typescript/triple-slash-reference -- an import would make this file a module. */
/// <reference path="./query.d.ts" />
/// <reference path="./parts/bare.d.ts" />

declare module 'svgcast:bare' {
  export { default } from 'svgcast:component'
}
