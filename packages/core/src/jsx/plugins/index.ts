import type { JsxPlugin } from '../plugin.js'
import { camelCaseNames } from './camel-case-names.js'
import { styleObjects } from './style-objects.js'
import { typescript } from './typescript.js'
import { values } from './values.js'

export const jsxPlugins: readonly JsxPlugin[] = [camelCaseNames, values, styleObjects, typescript]
