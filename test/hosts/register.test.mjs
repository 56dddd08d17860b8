import { nodeCases } from './register-cases.mjs'

nodeCases('this Node', () => process.execPath)
