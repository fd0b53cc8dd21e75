import type { Plan } from '../../plan.ts'
import type { SqlType } from '../../schema/model.ts'
import { apply } from '../../sql/build.ts'
import type { Expr } from '../../sql/tree.ts'
import { typeOf } from '../../sql/types.ts'
import { contents, mapExpr, parts } from '../../sql/walk.ts'
import { JSON_TEXT, UNSIGNED } from '../sql-types.ts'

export const TEXT = 'longtext CHARACTER SET utf8mb4'
/** Text on its way to a column's collation. MySQL cannot anchor it, and keeps the database's. */
export const ANCHORED = 'longtext /*M! CHARACTER SET utf8mb4 */'
const WHOLE = 'decimal(65,0)'

/**
 * The server converts an argument under the caller's sql_mode, which may clamp or cut it without a word. So it arrives
 * in a type that holds whatever the runtime sends, and the procedure converts it under its own.
 */
export function arrivesAs(declared: string): string {
  if (declared.startsWith('bigint')) return WHOLE
  if (declared === 'longtext') return ANCHORED
  if (declared.startsWith(`${TEXT} `)) return declared
  return /^(?:longtext|decimal|date|time|uuid|inet)/.test(declared) ? TEXT : declared
}

/**
 * The parameters that are converted as a read converts a literal: it only warns of '2024-03-15T00:00:00Z' beside a date,
 * and compares what it could make of it. Of a bad UUID or address it makes NULL, which must not pass for a given NULL.
 */
export function lenientParams({ params, roles }: Plan): ReadonlySet<number> {
  const reads = roles.flatMap(({ body }) => (body.kind === 'read' ? [body.query] : []))
  const nullTested = reads
    .flatMap((query) => contents(query).exprs)
    .filter((expr) => expr.kind !== 'in' && (expr.kind !== 'compare' || expr.op === 'same'))
    .flatMap((expr) => parts(expr).exprs.flatMap((operand) => (operand.kind === 'param' ? [operand.index] : [])))
  const lenient = ({ base }: SqlType, index: number): boolean =>
    /^(?:date|time)/.test(base) || (/^(?:uuid|inet)/.test(base) && !nullTested.includes(index))
  return new Set(params.flatMap((type, index) => (reads.length > 0 && lenient(type, index) ? [index] : [])))
}

/** A literal yields to the collation of the text that a JSON function was given. So does a value that is unquoted. */
const yielding = (value: Expr): Expr =>
  apply('yielding', ['/*M! JSON_UNQUOTE(JSON_QUOTE( */ ', ' /*M! )) */'], [value], typeOf(value), { harmless: true })

/** Lets a parameter compare as its literal would. An unsigned column can meet -1, which no unsigned variable holds. */
export function comparedAsGiven(node: Expr): Expr {
  const asGiven = (operand: Expr): Expr => {
    if (operand.kind === 'apply' && operand.operation.name === 'row') return mapExpr(operand, { expr: asGiven })
    if (operand.kind !== 'param') return operand
    const { type } = operand
    if (type.base === JSON_TEXT.base && !type.equality && !type.element) return yielding(operand)
    return type.base === UNSIGNED.base ? { ...operand, type: { ...type, sql: WHOLE, base: WHOLE } } : operand
  }
  const compares =
    ['compare', 'in', 'is', 'quantified'].includes(node.kind) ||
    (node.kind === 'apply' && node.operation.name === 'between')
  return compares ? mapExpr(node, { expr: asGiven }) : node
}
