import { CompileError, type Span } from '../diagnostics.ts'
import type { Dialect, Frontend } from '../dialect.ts'
import { bindCondition } from '../query/bind.ts'
import type { SqlType } from '../schema/model.ts'
import { column, crossJoin, select, tableSource } from '../sql/build.ts'
import { freeReferences, substitute } from '../sql/references.ts'
import type { Statement } from '../sql/statement.ts'
import type { Expr, Query } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { contents, deep } from '../sql/walk.ts'
import { OLD, SELF } from './model.ts'
import { isNumber } from './ocl/types.ts'
import type { Setting } from './setting.ts'
import { bounded } from './size.ts'

export interface SqlReader {
  readonly dialect: Dialect
  readonly frontend: Frontend
}

export async function lowerSql(text: string, setting: Setting, { dialect, frontend }: SqlReader): Promise<Expr> {
  const { schema, caller } = setting
  const context = {
    dialect: dialect.name,
    types: dialect.types,
    frontend: { schema, parseStatement: (sql: string) => frontend.parseStatement(sql) },
    params: [],
    caller: caller?.type,
  }
  const expr = bounded(bindCondition(frontend.parseExpression(text), context, rowsOf(setting)))
  const span = { start: 0, end: text.length }
  requireRepeatable(expr, span)
  requireNoCoercion(expr, span)
  const type = await describe(expr, setting, frontend, span)
  if (type?.kind === 'boolean' || typeOf(expr).kind === 'boolean') return expr
  if (dialect.name === 'mysql' && type?.kind === 'integer' && mayBePredicate(expr)) return expr
  throw new CompileError('type-mismatch', 'A rule must be a condition.', span, 'Compare it with something.')
}

function rowsOf({ table, action }: Setting): Parameters<typeof bindCondition>[2] {
  if (!table) return []
  if (action !== 'update') return [{ names: ['self', table.name], id: SELF, table }]
  return [
    { names: ['self', 'new', table.name].filter((name) => name !== 'old'), id: SELF, table },
    { names: ['old'], id: OLD, table },
  ]
}

/** MySQL has no boolean type: LIKE, XOR and the like give a whole number. */
function mayBePredicate(expr: Expr): boolean {
  return expr.kind === 'case' || (expr.kind === 'apply' && !['+', '-', '*'].includes(expr.operation.name))
}

/** A check and its query each evaluate the rule, on rows that may be imagined, and must get the same answer. */
function requireRepeatable(expr: Expr, span: Span): void {
  const whole = freeReferences(expr).find(({ kind }) => kind !== 'column')
  if (whole)
    throw new CompileError('unsupported-rule', 'A rule cannot use its row as a whole.', whole.span, 'Name the columns.')
  const { exprs, queries } = contents(expr)
  for (const part of exprs) {
    if (part.kind !== 'apply' || ['stable', 'clock'].includes(part.operation.stability)) continue
    const message = `A rule cannot use ${part.operation.name}, whose result may differ each time.`
    throw new CompileError('unsupported-rule', message, span, 'Use a function whose arguments decide its result.')
  }
  if (queries.some((query) => query.kind === 'select' && query.lock)) {
    throw new CompileError('unsupported-rule', 'A rule cannot lock rows.', span, 'Remove the locking clause.')
  }
  const picking = queries.filter(picksAnyRows).length
  const harmless = exprs.filter((part) => part.kind === 'exists' && picksAnyRows(part.query)).length
  if (picking > harmless) {
    const message = 'A rule cannot use LIMIT, OFFSET or DISTINCT ON without ORDER BY, since any rows may be chosen.'
    throw new CompileError('unsupported-rule', message, span, 'Order by a unique key, or use EXISTS.')
  }
}

function picksAnyRows(query: Query): boolean {
  const distinctOn = query.kind === 'select' && typeof query.distinct === 'object'
  return query.orderBy.length === 0 && (distinctOn || query.limit !== undefined || query.offset !== undefined)
}

/** MySQL accepts a string against a number, and then holds that 'abc' = 0. */
function requireNoCoercion(expr: Expr, span: Span): void {
  const isText = (side: Expr): boolean =>
    side.kind === 'literal'
      ? side.type === 'string' && !/^-?\d+(\.\d+)?$/.test(side.value)
      : typeOf(side).kind === 'text'
  const isNumeric = (side: Expr): boolean => (side.kind === 'literal' ? side.type === 'number' : isNumber(typeOf(side)))
  for (const part of contents(expr).exprs) {
    const sides =
      part.kind === 'compare' ? [part.left, part.right] : part.kind === 'in' ? [part.arg, ...part.values] : []
    if (!sides.some(isText) || !sides.some(isNumeric)) continue
    const place = sides.find((side) => side.kind === 'column')?.span ?? span
    throw new CompileError('type-mismatch', 'Cannot compare a string with a number.', place, 'Cast one of them.')
  }
}

/** The rule as a select, where stored rows stand in for its row and its caller. */
function asStatement(expr: Expr, { table, caller }: Setting): Statement {
  const [self, old] = table ? [tableSource(table, 'self'), tableSource(table, 'old')] : []
  const users = caller && tableSource(caller.table, 'caller')
  const key: Expr | undefined = users && {
    kind: 'scalar',
    query: select([{ name: 'key', expr: column(users, caller.column) }], users),
  }
  const placed = substitute(expr, (reference) => {
    const source = reference.source === OLD ? old : self
    return source && { ...reference, source: source.id }
  })
  const rule = deep({ expr: (part) => (part.kind === 'caller' && key ? key : part) }).expr(placed)
  return { kind: 'read', query: select([{ name: 'rule', expr: rule }], crossJoin(self && old ? [self, old] : [])) }
}

/** A literal means in a rule what it means in a query, or a filter could not be taken to restate the rule. */
export async function withLiteralsSettled(expr: Expr, setting: Setting, { frontend }: SqlReader): Promise<Expr> {
  const standIns = await frontend.standInsForLiterals?.(asStatement(expr, setting), [])
  return standIns?.size ? deep({ expr: (part) => standIns.get(part) ?? part }).expr(expr) : expr
}

async function describe(expr: Expr, setting: Setting, frontend: Frontend, span: Span): Promise<SqlType | undefined> {
  try {
    return (await frontend.describe(asStatement(expr, setting))).columns[0]
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown
    throw new CompileError(thrown.code, thrown.message, thrown.span ?? span, thrown.help)
  }
}
