import { expect, test } from 'vitest'
import { available, describeOn } from '../../support/databases.ts'
import { kindText } from './report.ts'
import { runTyped } from './run.ts'

describeOn(['postgres', 'mariadb'], 'the typed oracles', ({ name }) => {
  test('find no fault', { timeout: 300_000 }, async () => {
    const solvers = ['cvc5'].filter(available)
    const { faults, counts } = await runTyped({ database: name, seed: name, statements: 600, solvers, mostShrunk: 3 })
    expect(faults.map((found) => kindText(name, found)).join('\n')).toBe('')
    // A run in which little builds, or little is allowed, would test little.
    expect(counts.refused / counts.statements).toBeLessThan(0.25)
    expect(counts.allowed / counts.calls).toBeGreaterThan(0.35)
    expect(counts.writes).toBeGreaterThan(0)
  })
})
