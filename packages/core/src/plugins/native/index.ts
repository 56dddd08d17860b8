import type { BuiltInPlugin } from '../../picture/builder.js'
import { cascade } from './cascade.js'
import { filters } from './filters.js'
import { fontUnits } from './font-units.js'
import { inheritance } from './inheritance.js'
import { nativeLabels } from './labels.js'
import { links } from './links.js'
import { markers } from './markers.js'
import { olderVersions } from './older-versions.js'
import { paintServers } from './paint-servers.js'
import { nativeComponents } from './props.js'
import { structure } from './structure.js'
import { templates } from './templates.js'
import { collapseText } from './text.js'
import { viewports } from './viewports.js'

/** These resolve at build time what a browser does and react-native-svg does not. */
const resolveForNative: BuiltInPlugin[] = [
  cascade,
  fontUnits,
  nativeLabels,
  paintServers,
  structure,
  viewports,
  filters,
  links,
  templates,
  inheritance,
  markers,
  collapseText,
  olderVersions,
]

/** React Native's own plugins, before and after those that edit the drawing for any target. */
export function withNativePlugins(edits: BuiltInPlugin[]): BuiltInPlugin[] {
  return [...resolveForNative, ...edits, nativeComponents]
}
