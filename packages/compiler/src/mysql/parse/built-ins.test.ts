import fc from 'fast-check'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeOn, openDatabase } from '../../../../../test/support/databases.ts'
import { openFrontend, outcome, property } from '../fixtures/frontend.ts'
import { BUILT_INS } from './built-ins.ts'

/** Values at the edges of their types, and none NULL. */
const EDGES = `
  CREATE TABLE edge (i bigint, u bigint unsigned, d decimal(65,0), f double, t varchar(30), m datetime);
  INSERT INTO edge VALUES
    (-9223372036854775808, 18446744073709551615, ${'9'.repeat(65)}, 1.7e308, '', '0000-00-00'),
    (9223372036854775807, 0, ${'9'.repeat(65)}, 1.7e308, '([😀', '9999-12-31'),
    (-1, 1, 0, -1e-308, '1e400', '2024-02-29'),
    (0, 2, -1, 0, '$.a', '1000-01-01')`
const COLUMNS = ['a', 'b'].flatMap((alias) => [...'iudftm'].map((name) => `${alias}.${name}`))

/** `#` is an argument. */
const FORMS = [
  ...[...BUILT_INS].flatMap(([name, { traits, required, args }]) => {
    const over = traits.scope === 'window' ? ' OVER (ORDER BY a.i)' : ''
    return [...new Set([required, name === 'count' ? 1 : args.length])].map(
      (count) => `${name}(${Array(count).fill('#')})${over}`,
    )
  }),
  ...'| & ^ << >> XOR LIKE'.split(' ').map((operator) => `# ${operator} #`),
  ...'SIGNED UNSIGNED CHAR CHAR(1) BINARY DECIMAL(5,2) DATE DATETIME TIME'
    .split(' ')
    .map((type) => `CAST(# AS ${type})`),
  ...['~ #', '# BETWEEN # AND #', '# SOUNDS LIKE #', 'TRIM(# FROM #)', 'CHAR(#)', 'CONVERT(# USING latin1)'],
  ...[
    '# + INTERVAL # YEAR',
    'EXTRACT(DAY FROM #)',
    'TIMESTAMPDIFF(MICROSECOND, #, #)',
    'CASE # WHEN # THEN # ELSE # END',
  ],
]

describeOn(['mariadb'], 'a built-in', ({ name }) => {
  let db, frontend
  beforeAll(async () => {
    ;[db, frontend] = [await openDatabase(name), await openFrontend()]
    await db.query(EDGES)
  })
  afterAll(() => db.close())

  it.each(FORMS)('gives NULL only where its traits say so: %s', { timeout: 0 }, async (form) => {
    const parts = form.split('#')
    const honest = async (columns) => {
      const call = parts.map((part, index) => part + (columns[index] ?? '')).join('')
      const { nulls } = frontend.parseExpression(call).operation
      const rows = await outcome(db, `SELECT ${call} AS v FROM edge a, edge b`)
      if (typeof rows !== 'number' && nulls !== 'maybe') expect(rows).not.toContainEqual({ v: null })
    }
    const columns = fc.array(fc.constantFrom(...COLUMNS), { minLength: parts.length - 1, maxLength: parts.length - 1 })
    const options = property(100)
    await fc.assert(fc.asyncProperty(columns, honest), { ...options, numRuns: Math.ceil(options.numRuns / 100) })
  })
})
