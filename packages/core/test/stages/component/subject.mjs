import { requestFor } from '../../../src/options/request.js'
import { defaultOptions } from '../../../src/options/table.js'
import { PictureBuilder } from '../../../src/picture/builder.js'
import { pictureOf } from '../../../src/picture/picture.js'
import { element } from '../../../src/tree/hast.js'

/** The picture of a component named Lock, to which the plugins have given these props. */
export function subject(options, ...ownProps) {
  const request = requestFor({ ...defaultOptions, ...options }, { componentName: 'Lock' })
  return new PictureBuilder({ ...pictureOf(element('svg'), request), ownProps })
}
