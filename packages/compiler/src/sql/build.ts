import type { SqlType, Table } from '../schema/model.ts'
import type { Apply, ColumnRef, Compare, Comparison, Expr, From, Item, Operation, Query, QuerySource } from './tree.ts'
import type { Select, Source, SourceId, TableSource } from './tree.ts'
import { INTEGER, resultExprs, resultNames, sharedType, typeOf } from './types.ts'

export const TRUE: Expr = { kind: 'literal', type: 'boolean', value: true }
export const FALSE: Expr = { kind: 'literal', type: 'boolean', value: false }
export const NULL: Expr = { kind: 'literal', type: 'null' }

export const number = (value: number | string): Expr => ({ kind: 'literal', type: 'number', value: String(value) })
export const string = (value: string): Expr => ({ kind: 'literal', type: 'string', value })

export const isTrue = (expr: Expr): boolean => expr.kind === 'literal' && expr.type === 'boolean' && expr.value
export const isFalse = (expr: Expr): boolean => expr.kind === 'literal' && expr.type === 'boolean' && !expr.value
export const isNull = (expr: Expr): boolean => expr.kind === 'literal' && expr.type === 'null'

export const conjuncts = (expr: Expr): readonly Expr[] => (expr.kind === 'and' ? expr.args.flatMap(conjuncts) : [expr])
export const disjuncts = (expr: Expr): readonly Expr[] => (expr.kind === 'or' ? expr.args.flatMap(disjuncts) : [expr])

/** For conditions only: it folds constants, and on MySQL `5 AND TRUE` is not `5`. So does `or`. */
export function and(args: readonly Expr[]): Expr {
  const left = args.flatMap(conjuncts).filter((arg) => !isTrue(arg))
  if (left.some(isFalse)) return FALSE
  return left.length > 1 ? { kind: 'and', args: left } : (left[0] ?? TRUE)
}

export function or(args: readonly Expr[]): Expr {
  const left = args.flatMap(disjuncts).filter((arg) => !isFalse(arg))
  if (left.some(isTrue)) return TRUE
  return left.length > 1 ? { kind: 'or', args: left } : (left[0] ?? FALSE)
}

export function not(arg: Expr): Expr {
  if (isTrue(arg)) return FALSE
  if (isFalse(arg)) return TRUE
  return arg.kind === 'not' ? arg.arg : { kind: 'not', arg }
}

export const is = (arg: Expr, test: 'null' | 'true' | 'false'): Expr => ({ kind: 'is', test, arg })

/** Values of one equality are compared as they are, with no conversion that could fail. */
export function compare(left: Expr, op: Comparison, right: Expr): Compare {
  const { equality } = typeOf(left)
  return { kind: 'compare', op, left, right, ...(equality && equality === typeOf(right).equality && HARMLESS) }
}

/** `result` where `when` is TRUE, and else `otherwise` or NULL. */
export function caseWhen(when: Expr, result: Expr, otherwise?: Expr): Expr {
  if (isTrue(when)) return result
  const converts = otherwise && typeOf(otherwise).kind !== 'boolean'
  return { kind: 'case', branches: [{ when, result }], ...(otherwise && { otherwise }), ...(!converts && HARMLESS) }
}

const HARMLESS = { harmless: true } as const

/** An operation that is NULL only if an argument is, unless `traits` says otherwise. */
export function apply(
  name: string,
  pieces: readonly string[],
  args: readonly Expr[],
  type: SqlType,
  { harmless, ...traits }: Partial<Operation> & { readonly harmless?: boolean } = {},
): Apply {
  const operation: Operation = { name, pieces, scope: 'scalar', stability: 'stable', nulls: 'strict', ...traits }
  return { kind: 'apply', operation, args, type, ...(harmless && HARMLESS) }
}

export const ROW_COUNT: Expr = apply('count', ['COUNT(*)'], [], INTEGER, {
  scope: 'aggregate',
  nulls: 'never',
  harmless: true,
})

/** Gives a constant a type's base, which cuts no value short. MySQL has no such cast, and uses a variable for it. */
export function cast(arg: Expr, type: SqlType): Apply {
  const collation = type.collation ? ` COLLATE ${type.collation}` : ''
  return apply('cast', ['(CAST(', ` AS ${type.base})${collation})`], [arg], type, {
    typing: true,
    harmless: arg.kind === 'literal',
  })
}

let lastSourceId = 0
export const newSourceId = (): SourceId => ++lastSourceId

export function tableSource(table: Table, alias: string = table.name): TableSource {
  return { kind: 'table', id: newSourceId(), alias, table, columns: table.columns }
}

export function querySource(query: Query, alias: string): QuerySource {
  const columns = resultNames(query).map((name, index) => ({ name, type: sharedType(resultExprs(query, index)) }))
  return { kind: 'query', id: newSourceId(), alias, query, columns }
}

export function column(source: Pick<Source, 'id' | 'columns'>, name: string): ColumnRef {
  const found = source.columns.find((candidate) => candidate.name === name)
  if (!found) throw new Error(`The source has no column ${name}`)
  return { kind: 'column', source: source.id, column: name, type: found.type }
}

export function crossJoin(parts: readonly From[]): From | undefined {
  return parts.reduce<From | undefined>(
    (left, right) => (left ? { kind: 'join', type: 'inner', left, right, on: [] } : right),
    undefined,
  )
}

/** With no items, it prints as `SELECT 1`. */
export function select(items: readonly Item[], from: From | undefined, where: readonly Expr[] = []): Select {
  return { kind: 'select', ctes: [], items, from, where, groupBy: [], orderBy: [] }
}

export function exists(from: From | undefined, where: readonly Expr[]): Expr {
  return { kind: 'exists', query: select([], from, where) }
}
