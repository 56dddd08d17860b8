import { expect, test } from 'vitest'
import { describe } from '../../../src/component/describe.js'
import { subject } from './subject.mjs'

test.each([
  [{}, { name: 'Lock', props: [], wrappers: [], spreadsProps: true, exportName: undefined }],
  [
    { ref: true, memo: true },
    { forwardsRef: true, wrappers: ['forwardRef', 'memo'], props: [] },
  ],
  [
    { ref: true, forwardRef: false },
    { wrappers: [], props: [{ name: 'ref' }] },
  ],
  [{ svgRef: true, childrenProp: true }, { props: [{ name: 'children' }, { name: 'svgRef' }] }],
  [{ exportType: 'named' }, { exportName: 'ReactComponent' }],
  [{ expandProps: false }, { spreadsProps: false }],
])('the options %j', (options, description) => {
  expect(describe(subject(options))).toMatchObject(description)
})
