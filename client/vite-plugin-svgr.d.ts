// For `svgcast/vite-plugin-svgr`. The URL that a plain import gives is declared by `vite/client`.

declare module '*.svg' {
  import type { ComponentProps, FunctionComponent } from 'react'
  export const ReactComponent: FunctionComponent<
    ComponentProps<'svg'> & { title?: string; titleId?: string; desc?: string; descId?: string }
  >
}

declare module '*.svg?react' {
  export { ReactComponent as default } from '*.svg'
}

declare module '*.svg?external' {
  export { ReactComponent as default } from '*.svg'
}
