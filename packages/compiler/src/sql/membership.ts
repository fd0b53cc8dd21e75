import { select } from './build.ts'
import { canFail } from './can-fail.ts'
import { freeReferences } from './references.ts'
import { equation, isBare } from './shape.ts'
import type { ColumnRef, Expr, Select, SourceId } from './tree.ts'
import { typeOf } from './types.ts'
import { contents } from './walk.ts'

/** `cell IN (values)`, where the values are few because they are the caller's. */
export interface Membership {
  readonly cell: ColumnRef
  readonly values: Select
}

/** Reads a part of a rule, such as "the caller is a member of this row's org", as a list that an index can look up. */
export function asCallersList(expr: Expr, row: SourceId): Membership | undefined {
  const found = membership(expr, row)
  const [item] = found?.values.items ?? []
  if (!found || !item || found.values.from?.kind !== 'table' || freeReferences(found.values).length > 0)
    return undefined
  const { equality } = found.cell.type
  const callers = contents(found.values).exprs.some(({ kind }) => kind === 'caller')
  return callers && equality && equality === typeOf(item.expr).equality && !canFail(found.values) ? found : undefined
}

function membership(expr: Expr, row: SourceId): Membership | undefined {
  if ((expr.kind !== 'exists' && expr.kind !== 'quantified') || !isBare(expr.query)) return undefined
  const { query } = expr
  if (expr.kind === 'quantified') {
    const [cell, ...others] = expr.left
    const isIn = expr.op === '=' && expr.quantifier === 'any' && others.length === 0
    return isIn && cell?.kind === 'column' && cell.source === row ? { cell, values: query } : undefined
  }
  const link = query.where.find((conjunct) => equation(conjunct, row))
  const found = link && equation(link, row)
  const rest = query.where.filter((conjunct) => conjunct !== link)
  return found && { cell: found.column, values: select([{ name: 'value', expr: found.value }], query.from, rest) }
}
