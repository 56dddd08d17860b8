// Vitest kills its workers, so they would never write their coverage on exit.
import { takeCoverage } from 'node:v8'
import { afterAll } from 'vitest'

afterAll(() => takeCoverage())
