import { CompileError } from '../../diagnostics.ts'
import type { SqlType } from '../../schema/model.ts'
import { apply, string } from '../../sql/build.ts'
import { fingerprint } from '../../sql/fingerprint.ts'
import type { Statement } from '../../sql/statement.ts'
import type { Expr } from '../../sql/tree.ts'
import { asTree } from '../../sql/walk-statement.ts'
import { contents } from '../../sql/walk.ts'
import { sentence } from '../parse/grammar.ts'
import { baseOf } from '../schema/builtin-types.ts'
import { type Database, isServerError } from '../schema/database.ts'
import { postgresStyle } from '../style.ts'
import type { Describer } from './describe.ts'
import { render } from './render.ts'

/*
 * The server reads a literal when it first meets a procedure's statement in a session, under the procedure's search
 * path, and keeps the value. The plain statement's is read anew each time, under the session's settings.
 */

/** What must stand for each literal that would mean something else inside a procedure. */
export async function standInsForLiterals(
  { database, types }: Describer,
  statement: Statement,
  params: readonly SqlType[],
): Promise<ReadonlyMap<Expr, Expr>> {
  const standIns = new Map<Expr, Expr>()
  const typed = await typedLiterals(database, statement, params)
  for (const { literal, value, oid } of typed) {
    const type = baseOf(types(oid))
    const catalog = NAMING_TYPES.get(type.base)
    if (catalog) standIns.set(literal, string(await qualifiedName(database, catalog, type, value)))
    else if (!isSettled(value, type)) {
      // A cast from text is stable, so it is computed at each call and can still bound an index scan.
      standIns.set(literal, apply('late literal', ['CAST(CAST(', ` AS text) AS ${type.base})`], [literal], type))
    }
  }
  return standIns.size > 0 ? withRepeats(standIns, statement, new Set(typed.map(({ literal }) => literal))) : standIns
}

/** The server keeps one copy of an expression that GROUP BY or ORDER BY repeats, and the copies must stay alike. */
function withRepeats(standIns: Map<Expr, Expr>, statement: Statement, typed: ReadonlySet<Expr>): Map<Expr, Expr> {
  const outerFirst = contents(asTree(statement))
    .exprs.filter(({ kind }) => kind !== 'literal')
    .toReversed()
  const copies = new Map<string, (readonly Expr[])[]>()
  for (const expr of outerFirst)
    copies.set(fingerprint(expr), [...(copies.get(fingerprint(expr)) ?? []), contents(expr).exprs])
  const decided = new Set(typed)
  for (const all of copies.values()) {
    for (const [index, part] of all.flatMap((parts) => [...parts.entries()])) {
      const twin =
        part.kind === 'literal' &&
        !decided.has(part) &&
        all.map((parts) => parts[index]).find((each) => each && typed.has(each))
      if (!twin) continue
      decided.add(part)
      standIns.set(part, standIns.get(twin) ?? part)
    }
  }
  return standIns
}

const NAMING_TYPES = new Map([
  ['regconfig', 'pg_ts_config'],
  ['regdictionary', 'pg_ts_dict'],
])

async function qualifiedName(database: Database, catalog: string, type: SqlType, name: string): Promise<string> {
  const [row] = await database.run(
    `SELECT schema, identity FROM pg_identify_object('${catalog}'::regclass, $1::text::${type.base}, 0)`,
    [name],
  )
  return row?.schema === 'pg_catalog' ? name : String(row?.identity)
}

const DATE = String.raw`\d{4}-\d\d-\d\d`
const TIME = String.raw`\d\d?:\d\d(:\d\d(\.\d+)?)?`
const ZONE = String.raw` ?(Z|UTC|[+-]\d\d(:?\d\d)?)`

/** The spellings whose meaning depends on no time zone, date style or clock. */
const SETTLED: ReadonlyMap<string, string> = new Map([
  ['date', DATE],
  ['timestamp without time zone', `${DATE}([ T]${TIME})?`],
  ['timestamp with time zone', `${DATE}[ T]${TIME}${ZONE}`],
  ['time without time zone', TIME],
  ['time with time zone', TIME + ZONE],
])

const BOUNDS = new Map([
  ['date', 'date'],
  ['ts', 'timestamp without time zone'],
  ['tstz', 'timestamp with time zone'],
])

function isSettled(value: string, type: SqlType): boolean {
  if (type.element) return isSettled(value, type.element)
  if (type.fields) return type.fields.every((field) => isSettled(value, field.type))
  const bound = BOUNDS.get(/^(\w+?)(multi)?range$/.exec(type.base)?.[1] ?? '')
  const spelling = SETTLED.get(bound ?? type.base)
  // One of the schema's own, such as a range, may be over anything.
  if (!spelling)
    return type.kind !== 'other' || !type.base.includes('.') || !/\d[-/:]\d|now|today|tomorrow|yesterday/i.test(value)
  return /^[\s"\\,()[\]{}]*$/.test(value.replace(new RegExp(`${spelling}|-?infinity|null|empty`, 'gi'), ''))
}

interface TypedLiteral {
  readonly literal: Expr
  readonly value: string
  readonly oid: number
}

/** The type that the server gives each string, read from its own print of the analysed statement. */
async function typedLiterals(
  database: Database,
  statement: Statement,
  params: readonly SqlType[],
): Promise<TypedLiteral[]> {
  const strings: Omit<TypedLiteral, 'oid'>[] = []
  const { sql } = render(statement, (literal) => {
    if (literal.kind !== 'literal' || literal.type !== 'string') return undefined
    return `/*${strings.push({ literal, value: literal.value }) - 1}*/${postgresStyle.string(literal.value)}`
  })
  if (strings.length === 0) return []
  const types = params.map(({ base }) => base)
  const declared = types.length > 0 ? `(${types.join(', ')})` : ''
  const script = `DEALLOCATE ALL; SET LOCAL debug_pretty_print = off; SET LOCAL log_min_messages = panic;
    SET LOCAL client_min_messages = log; SET LOCAL debug_print_parse = on; PREPARE described${declared} AS ${sql}`
  let tree = ''
  try {
    await database.pglite.exec(script, { onNotice: ({ detail }) => void (tree += detail ?? '') })
  } catch (error) {
    // Only an OCL rule comes here undescribed, and it may compare a type that is merely stood in for.
    if (isServerError(error) && error.code === '42883') return []
    throw isServerError(error)
      ? new CompileError('invalid-sql', sentence(error.message), undefined, 'Check it against the schema.')
      : error
  }
  const bytes = Buffer.from(script)
  const constants = [...tree.matchAll(/\{CONST\s+:consttype\s+(\d+)[^{}]*?:location\s+(\d+)/g)]
  if (!tree.includes('{QUERY')) throw new Error('The server did not print the statement that it analysed')
  return constants.flatMap(([, oid, location]) => {
    const before = bytes.toString('latin1', Math.max(0, Number(location) - 12), Number(location))
    const found = strings[Number(/\/\*(\d+)\*\/$/.exec(before)?.[1])]
    return found ? [{ ...found, oid: Number(oid) }] : []
  })
}
