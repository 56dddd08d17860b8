import { describe } from 'vitest'
import { testScaledSizes } from './scaled.mjs'

describe.each(['firefox', 'webkit'])('in %s', (engine) => testScaledSizes(engine))
