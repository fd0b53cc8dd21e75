import { expect, test } from 'vitest'
import { markStatement } from '../../../packages/compiler/src/checks/mark.ts'
import { CompileError } from '../../../packages/compiler/src/diagnostics.ts'
import { mysql } from '../../../packages/compiler/src/mysql/dialect.ts'
import { postgres } from '../../../packages/compiler/src/postgres/dialect.ts'
import { bindStatement } from '../../../packages/compiler/src/query/bind.ts'
import { canFail } from '../../../packages/compiler/src/sql/can-fail.ts'
import { describeOn } from '../../support/databases.ts'
import { diceFor } from '../generate/dice.ts'
import { withSession } from './stage.ts'
import { mysqlVocabulary } from './vocabulary/mysql.ts'
import { postgresVocabulary } from './vocabulary/postgres.ts'

const ROUNDS = Math.ceil(Number(process.env.SECURESQL_RUNS ?? 100) / 100)
const LITERALS = ['1', '0', '-1', '2.5', "'a'", "'a%'", "'1'", "'^a+$'", "'2024-01-02'", "'\\\\'", 'NULL']
const MIXTURES = ['(§ = §)', '(§ < §)', 'COALESCE(§, §)', 'GREATEST(§, §)', 'NULLIF(§, §)', '(§ IN (§, NULL))']

/** Terms as `[text, arguments]`. An argument is a literal, or a type that stands for a column of all its samples. */
function* terms(vocabulary, types, dice) {
  const operand = (wanted) => {
    if (Array.isArray(wanted)) return dice.pick(wanted)
    if (dice.chance(20)) return dice.pick(LITERALS)
    const fitting = types.filter((type) => vocabulary.fits(type, wanted) || (vocabulary.loose && dice.chance(20)))
    return dice.pick(fitting) ?? 'NULL'
  }
  for (const { scope, text, args } of vocabulary.operations) {
    const form = scope === 'window' ? `${text} OVER (ORDER BY a.id)` : text
    for (let times = vocabulary.loose ? 12 : 1; times > 0; times--) yield [form, args.map(operand)]
  }
  for (const type of types) {
    const kin = types.filter((other) => vocabulary.mixes(type, other) || other.family === type.family)
    for (const other of [...kin, dice.pick(types), ...LITERALS]) yield [dice.pick(MIXTURES), [type, other]]
    for (const target of vocabulary.castTargets(type))
      if (dice.chance(vocabulary.loose ? 10 : 50)) yield [vocabulary.casting(type, target, dice), [type]]
  }
}

function queryOf([text, args], types) {
  const from = args.flatMap((arg, at) => (arg.sql ? [`t${types.indexOf(arg)} ${'abcdefgh'[at]}`] : []))
  const values = args.map((arg, at) => (arg.sql ? `${'abcdefgh'[at]}.v` : arg))
  if (from.length === 0 || from.length > 3) return undefined
  return `SELECT ${text.replaceAll('§', () => values.shift())} AS v FROM ${from.join(', ')}`
}

/** A table for each type, with every sample value in it, in the database and in a frontend. */
async function openSamples(session, dialect) {
  const vocabulary = await (dialect === mysql ? mysqlVocabulary : postgresVocabulary)(session)
  const types = [...new Set(vocabulary.types)]
  const tables = types.map(({ sql }, at) => `CREATE TABLE t${at} (id int, v ${sql})`)
  await session.query(tables.join(';'))
  for (const [at, type] of types.entries())
    for (const [id, value] of [null, ...type.harmless, ...type.poison].entries())
      // An array of a type may not hold what the type does.
      await session.probe(`INSERT INTO t${at} VALUES (${id}, ${vocabulary.literal(value, type)})`)
  const text = [...vocabulary.prelude.map(({ sql }) => sql), ...tables].join(';\n')
  const opened = await dialect.open({ kind: 'files', files: [{ file: 'schema.sql', text }] }, { trustedFunctions: [] })
  return { vocabulary, types, frontend: opened.value }
}

/** Whether the compiler would let this query's value be computed on a hidden row, in a read and in a write. */
function judge(sql, dialect, frontend) {
  try {
    const context = { dialect: dialect.name, types: dialect.types, frontend, params: [] }
    const statement = bindStatement(frontend.parseStatement(sql), context)
    const isHarmless = (writes) => {
      const errors = { ...dialect.errors, harmless: (tree) => dialect.errors.harmless(tree, writes) }
      return !canFail(markStatement(statement, errors).query)
    }
    return { inReads: isHarmless(false), inWrites: isHarmless(true) }
  } catch (error) {
    if (error instanceof CompileError) return {}
    throw error
  }
}

describeOn(['postgres', 'mariadb'], 'what is listed as harmless', ({ name }) => {
  const dialect = name === 'mariadb' ? mysql : postgres

  test('raises no error on any stored value', { timeout: 120_000 * ROUNDS }, () =>
    withSession(name, async (session) => {
      const { vocabulary, types, frontend } = await openSamples(session, dialect)
      const dice = diceFor('harmless', name)
      const drawn = Array.from({ length: ROUNDS }, () => [...terms(vocabulary, types, dice)]).flat()
      const [faults, counts] = [[], { harmless: 0, failing: 0 }]
      for (const sql of new Set(drawn.flatMap((term) => queryOf(term, types) ?? []))) {
        const { inReads, inWrites } = judge(sql, dialect, frontend)
        counts[inReads ? 'harmless' : 'failing']++
        if (!inReads) continue
        // In a write of MariaDB's, a warning is an error.
        const trouble = async (text) => {
          const { code, warnings } = await session.probe(text)
          return code ?? (inWrites ? warnings[0] : undefined)
        }
        const code = await trouble(sql)
        // What fails with no row at all tells of none.
        if (code && code !== (await trouble(`${sql} LIMIT 0`)))
          faults.push(`${code}: ${sql.replaceAll(/\bt(\d+)/g, (_, at) => `[${types[at].sql}]`)}`)
      }
      await frontend.close()
      expect(faults).toEqual([])
      expect(Math.min(counts.harmless, counts.failing)).toBeGreaterThan(200)
    }),
  )
})
