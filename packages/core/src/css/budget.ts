import { once } from '../base/once.js'
import { allElements, type Element } from '../tree/hast.js'

const stepsForAnyFile = 4_000_000
const stepsPerElement = 1000
/** A step is one move through the tree. It takes far more work to style an element. */
const stepsPerDeclaration = 20

/**
 * Limits the work of applying a stylesheet, which can grow as its rules times the file's elements.
 * It counts steps and not time, so that a file gives the same code on every machine.
 */
export class Budget {
  steps = 0
  private readonly limit: () => number

  constructor(root: Element, factor = 1) {
    this.limit = once(() => factor * (stepsForAnyFile + stepsPerElement * allElements(root).length))
  }

  get isSpent(): boolean {
    return this.steps > this.limit()
  }

  /** Counts these steps, and says whether they are within the budget. */
  spend(steps: number): boolean {
    this.steps += steps
    return !this.isSpent
  }

  /** Counts the work of giving each of a rule's declarations to each element that it matches. */
  spendOnRule(elements: number, declarations: number): boolean {
    return this.spend(elements * Math.max(1, declarations) * stepsPerDeclaration)
  }
}
