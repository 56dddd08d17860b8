import { relative } from 'node:path'
import { expect } from 'vitest'
import { describeFailures } from './report.mjs'

/** Asserts that every file of a run was judged and passed every check, and lists those that did not. */
export function expectFaithful({ notJudged, results }, converter, count) {
  expect(notJudged).toEqual([])
  expect(results[converter]).toHaveLength(count)
  expect(describeFailures(results[converter], (path) => relative('.', path))).toEqual([])
}
