import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { artworkSample } from '../../../../test/support/corpus.mjs'
import { danglingReferences, renderOnDevice } from './device.mjs'
import { unreadableProps } from './native-parsers.mjs'

test.each([true, false])('devices can read the artwork sample, with svgo: %s', (svgo) => {
  for (const file of artworkSample()) {
    const { views } = renderOnDevice(readFileSync(file), { svgo })
    expect([...unreadableProps(views), ...danglingReferences(views)], file).toEqual([])
  }
})
