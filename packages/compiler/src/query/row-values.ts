import type { SqlType } from '../schema/model.ts'
import type { Expr } from '../sql/tree.ts'
import { resultExprs, typeOf, UNKNOWN } from '../sql/types.ts'

/** A type that is not worked out, of a column whose values may be rows or hold them. Any other unknown one has none. */
export const PERHAPS_ROWS: SqlType = { ...UNKNOWN, fields: [] }

/** The built-ins that make a row out of something else. */
const MAKES_ROWS = /^row$|^jsonb?_(each|to_record)/

/** PostgreSQL's own types have no schema in their names, and of those only `record` and the catalogs' are rows. */
function isRowType({ kind, base, fields }: SqlType): boolean {
  return fields !== undefined || (kind === 'other' && /^record$|^pg_|\./.test(base))
}

export function mayBeRow(expr: Expr): boolean {
  const type = typeOf(expr)
  if (expr.kind === 'param') return type.fields !== undefined
  return type.kind === 'unknown' ? mayHoldRows(expr) : isRowType(type)
}

/** Whether a value may be a row or an array of rows. Where its type is not known, they can come only from its parts. */
export function mayHoldRows(expr: Expr): boolean {
  if (expr.kind === 'row') return true
  const type = typeOf(expr)
  if (isRowType(type.element ?? type)) return true
  if (type.kind !== 'unknown') return false
  switch (expr.kind) {
    case 'literal':
    case 'param':
    case 'column':
      return false
    case 'case':
      return [...expr.branches.map(({ result }) => result), ...(expr.otherwise ? [expr.otherwise] : [])].some(
        mayHoldRows,
      )
    case 'scalar':
      return resultExprs(expr.query, 0).some(mayHoldRows)
    case 'apply':
      return expr.operation.trusted === true || MAKES_ROWS.test(expr.operation.name) || expr.args.some(mayHoldRows)
    default:
      return true
  }
}
