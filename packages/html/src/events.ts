import { words } from '@svgcast/core/internal'

const reactEvents = words(`
  Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur CanPlay
  CanPlayThrough Cancel Change Click Close CompositionEnd CompositionStart CompositionUpdate
  ContextMenu Copy Cut Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop
  DurationChange Emptied Encrypted Ended Error Focus FullscreenChange FullscreenError
  GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load LoadStart LoadedData LoadedMetadata
  LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp Paste Pause
  Play Playing PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver
  PointerUp Progress RateChange Reset Resize Scroll ScrollEnd Seeked Seeking Select Stalled Submit
  Suspend TimeUpdate Toggle TouchCancel TouchEnd TouchMove TouchStart TransitionCancel TransitionEnd
  TransitionRun TransitionStart VolumeChange Waiting Wheel`)

const eventProps = new Map([
  ...[...reactEvents].map((name) => [`on${name.toLowerCase()}`, `on${name}`] as const),
  ['ondblclick', 'onDoubleClick'],
  // React's focus events bubble, as these two do.
  ['onfocusin', 'onFocus'],
  ['onfocusout', 'onBlur'],
])

const loaders = words('embed iframe image img link object source')

/** React's prop for an event handler attribute, if it has one. */
export function eventPropFor(attribute: string): string | undefined {
  return eventProps.get(attribute)
}

/** False where the handler waits for an event of the window or the document. */
export function isFiredOn(prop: string, tagName: string): boolean {
  if (prop === 'onLoad') return loaders.has(tagName)
  return tagName !== 'body' || !/^on(Resize|Scroll|Error)$/.test(prop)
}
