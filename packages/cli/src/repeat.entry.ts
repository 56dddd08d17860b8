import { validReceipt } from './build/receipt.js'
import { showSummary, showWarning } from './terminal.js'

/**
 * Answers a command that has nothing to do, and tells whether it did. This entry leaves core out:
 * loading it and planning the run would take as long again.
 */
export function repeat(args: string[] = process.argv.slice(2)): boolean {
  const start = Date.now()
  const receipt = validReceipt(args)
  if (!receipt) return false
  receipt.warnings.forEach(showWarning)
  if (receipt.summary !== undefined) {
    // The reader may have gone, as in `svgr -d out icons | head -0`.
    process.stdout.on('error', () => {})
    showSummary(receipt.summary, true, start)
  }
  return true
}
