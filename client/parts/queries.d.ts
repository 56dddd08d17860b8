declare namespace Svgcast {
  /** The props that options add. Extend it for others, such as `size`. */
  interface Props {
    title?: string | undefined
    titleId?: string | undefined
    desc?: string | undefined
    descId?: string | undefined
  }
}

declare module '*.svg?react' {
  export { default } from 'svgcast:component'
}

declare module '*.svg?external' {
  export { default } from 'svgcast:component'
}

declare module '*.svg?raw' {
  const text: string
  export default text
}

declare module '*.svg?url' {
  // @ts-ignore: only some hosts declare their images.
  type Declared = typeof import('svgcast:image.png').default
  /** What the host gives for an image: in Next.js an object with its size, elsewhere a URL. */
  const image: [unknown] extends [Declared] ? string : Declared
  export default image
}
