import { CompileError } from '../../diagnostics.ts'
import type { Description } from '../../dialect.ts'
import { PERHAPS_ROWS } from '../../query/row-values.ts'
import type { SqlType } from '../../schema/model.ts'
import type { Statement } from '../../sql/statement.ts'
import { asTree, mapStatement } from '../../sql/walk-statement.ts'
import { contents, deep } from '../../sql/walk.ts'
import { sentence } from '../parse/grammar.ts'
import { characterOffset } from '../parse/source.ts'
import { baseOf } from '../schema/builtin-types.ts'
import type { Database, ServerError } from '../schema/database.ts'
import type { TypeLookup } from '../schema/sql-types.ts'
import { prepare } from './prepare.ts'
import { render, spanAt } from './render.ts'
import { refuseHiddenCalls } from './user-code.ts'

export interface Describer {
  readonly database: Database
  readonly types: TypeLookup
  readonly trustedFunctions: readonly string[]
  /** Whether the schema has operators or casts of its own. */
  readonly hiddenCalls: boolean
}

/** PostgreSQL's own limit, less the caller and the role. */
const MOST_PARAMS = 98

export async function describe(describer: Describer, statement: Statement): Promise<Description> {
  const { database, types } = describer
  const { sql, params: uses } = render(statement)
  const count = uses.reduce((most, { index }) => Math.max(most, index + 1), 0)
  if (count > MOST_PARAMS) {
    const message = `The query has ${count} parameters, and a PostgreSQL function can take ${MOST_PARAMS}.`
    throw new CompileError('too-large', message, undefined, 'Pass many values as one list, array or JSON parameter.')
  }
  const analyse = async (declared: readonly string[]): Promise<Description> => {
    const prepared = await prepare(database, sql, declared)
    if (!('error' in prepared)) return { params: prepared.params.map(types), columns: prepared.columns.map(types) }
    const { error, offset } = prepared
    const span = offset === undefined ? undefined : spanAt(statement, characterOffset(sql, offset))
    throw new CompileError('invalid-sql', sentence(error.message.replaceAll('pg_catalog.', '')), span, helpFor(error))
  }
  const given = (index: number): string =>
    uses.find((use) => use.index === index && use.type.kind !== 'unknown')?.type.base ?? 'unknown'
  const inferred = await analyse(Array.from({ length: count }, (_, index) => given(index)))
  const params = inferred.params.map(baseOf)
  const declared = params.map((type) => type.sql)
  // The procedure declares base types, so the results are those that the query has with them.
  const { columns } = inferred.params.every((type) => type.sql === type.base) ? inferred : await analyse(declared)
  params.forEach((type, index) => refusePseudoType(type, `Parameter ${index + 1}`))
  columns.forEach((type, index) => refusePseudoType(type, `Result column ${index + 1}`))
  if (describer.hiddenCalls) await refuseHiddenCalls(database, sql, declared, describer.trustedFunctions)
  await refuseUnknownRows(database, statement, declared)
  return { params, columns }
}

function refusePseudoType(type: SqlType, what: string): void {
  const { base } = type.element ?? type
  if (base === 'record') {
    const help = 'Use its fields one by one, or make JSON of it with to_jsonb(…) or jsonb_build_object(…).'
    throw new CompileError(
      'unsupported-type',
      `${what} is a row of no named type, which a procedure cannot declare.`,
      undefined,
      help,
    )
  }
  if (/^(void|cstring|internal|unknown|any\w*|"any")$/.test(base)) {
    throw new CompileError(
      'unsupported-type',
      `${what} has the type ${base}, which a procedure cannot declare.`,
      undefined,
      'Cast it.',
    )
  }
}

/** A function in FROM whose result is a row has a column for each field. One name too many shows whether it has more. */
async function refuseUnknownRows(database: Database, statement: Statement, declared: readonly string[]): Promise<void> {
  const { sources, exprs } = contents(asTree(statement))
  for (const doubted of sources) {
    const isUsed = exprs.some((expr) => 'source' in expr && expr.source === doubted.id)
    if (doubted.kind !== 'function' || !isUsed || !doubted.columns.some(({ type }) => type.kind === 'unknown')) continue
    const columns = [...doubted.columns, { name: 'securesql_extra', type: PERHAPS_ROWS }]
    const wider = mapStatement(
      statement,
      deep({ source: (each) => (each.id === doubted.id ? { ...each, columns } : each) }),
    )
    const prepared = await prepare(database, render(wider).sql, declared)
    if ('error' in prepared && prepared.error.code === '42P10') continue
    const message = `The columns of ${doubted.alias} are not known, because it gives rows of a type that is not.`
    throw new CompileError(
      'unsupported-sql',
      message,
      doubted.span,
      'Cast its argument, as in unnest(list::address[]).',
    )
  }
}

function helpFor({ code, hint, message }: ServerError): string {
  if (code === '42725' || /\bunknown\b/.test(message))
    return 'Say what type each parameter has with a cast, as in ${value}::integer.'
  return hint ?? 'PostgreSQL would reject the plain query too. Check it against the schema.'
}
