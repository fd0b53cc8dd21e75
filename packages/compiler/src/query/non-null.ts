import type { ColumnRef, Expr } from '../sql/tree.ts'
import { rowTested } from './operations.ts'

/** Operations that give NULL when their first argument is NULL. `nulls: 'strict'` promises only the converse. */
const PASS_NULL = new Set(['+', '-', '*', 'cast', 'lower', 'upper', 'like', 'ilike'])

export const keyOf = ({ source, column }: Pick<ColumnRef, 'source' | 'column'>): string => `${source}.${column}`

/** The columns that cannot be NULL where a value is not. */
function needed(expr: Expr): string[] {
  if (expr.kind === 'column') return [keyOf(expr)]
  if (expr.kind !== 'apply' || expr.operation.trusted || !PASS_NULL.has(expr.operation.name)) return []
  return expr.args.slice(0, 1).flatMap(needed)
}

/** The columns that cannot be NULL where a condition is TRUE, or where it is FALSE. */
export function nonNullWhen(expr: Expr, outcome: boolean): string[] {
  switch (expr.kind) {
    case 'and':
    case 'or': {
      const each = expr.args.map((arg) => nonNullWhen(arg, outcome))
      if ((expr.kind === 'and') === outcome) return each.flat()
      return (each[0] ?? []).filter((key) => each.every((keys) => keys.includes(key)))
    }
    case 'not':
      return nonNullWhen(expr.arg, !outcome)
    case 'is':
      if (expr.test === 'null') return outcome ? [] : needed(expr.arg)
      return outcome ? nonNullWhen(expr.arg, expr.test === 'true') : []
    case 'compare':
      return expr.op === 'same' ? [] : [expr.left, expr.right].flatMap(needed)
    case 'in':
      return needed(expr.arg)
    // Over no rows or elements these are decided even for NULL, so only one outcome tells.
    case 'in-list':
      return outcome ? needed(expr.arg) : []
    case 'quantified': {
      const compared = outcome && expr.quantifier === 'any' && (expr.op === '=' || expr.left.length === 1)
      return compared ? expr.left.flatMap(needed) : []
    }
    default:
      return needed(rowTested(expr, outcome ? 'IS NOT NULL' : 'IS NULL') ?? expr)
  }
}

/** The columns that cannot be NULL where a condition is FALSE or NULL, as in the later branches of a CASE. */
export function nonNullUnless(expr: Expr): string[] {
  if (expr.kind === 'or') return expr.args.flatMap(nonNullUnless)
  return expr.kind === 'is' || rowTested(expr, 'IS NULL') ? nonNullWhen(expr, false) : []
}
