import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { artworkSample } from '../../../../test/support/corpus.mjs'
import { danglingReferences, renderOnDevice } from './device.mjs'

test('the artwork sample has no loose end', () => {
  for (const file of artworkSample()) {
    expect(danglingReferences(renderOnDevice(readFileSync(file)).views), file).toEqual([])
  }
})
