import { column, compare, conjuncts, disjuncts, querySource, select, tableSource } from '../../sql/build.ts'
import { canFail } from '../../sql/can-fail.ts'
import { asCallersList } from '../../sql/membership.ts'
import { substitute } from '../../sql/references.ts'
import { equation, hasSubquery, mentions } from '../../sql/shape.ts'
import type { Expr, Query, Select, TableSource } from '../../sql/tree.ts'

/**
 * Under OR, the server reads the whole table and runs a subquery for every row. So where nothing else would spare it
 * that, and an index serves each branch, the rule becomes a union of the keys that the branches find.
 */
export function indexed(rule: Expr, source: TableSource, query: Select): Expr {
  const { table } = source
  const [key, ...otherKeys] = table.primaryKey?.enforced ? table.primaryKey.columns : []
  const leads = (cell: Expr | undefined): boolean =>
    cell?.kind === 'column' && cell.source === source.id && table.indexes.some(([first]) => first === cell.column)
  const seeks = (expr: Expr): boolean =>
    leads(expr) ||
    leads(equation(expr, source.id)?.column) ||
    ((expr.kind === 'in' || expr.kind === 'in-list') && leads(expr.arg))
  const [order] = query.orderBy.map(({ expr }) => (expr.kind === 'output' ? query.items[expr.index]?.expr : expr))
  const stopsEarly = query.limit !== undefined && (order === undefined || leads(order))
  const served = (branch: Expr): boolean =>
    mentions(branch, source.id) &&
    conjuncts(branch).some((each) => seeks(each) || leads(asCallersList(each, source.id)?.cell))
  const alone = query.from?.kind === 'table' && !query.lock && !query.where.some(seeks)
  if (rule.kind !== 'or' || !key || otherKeys.length > 0 || !alone || stopsEarly) return rule
  if (!hasSubquery(rule) || canFail(rule) || !disjuncts(rule).every(served)) return rule

  const branches = disjuncts(rule).map((branch): Query => {
    const copy = tableSource(table, source.alias)
    const where = substitute(branch, (cell) => (cell.source === source.id ? { ...cell, source: copy.id } : undefined))
    return select([{ name: 'readable', expr: column(copy, key) }], copy, [where])
  })
  const union = branches.reduce((left, right) => ({
    kind: 'set-operation',
    op: 'union',
    all: false,
    ctes: [],
    orderBy: [],
    left,
    right,
  }))
  const keys = querySource(union, 'readable')
  return { kind: 'exists', query: select([], keys, [compare(column(keys, 'readable'), '=', column(source, key))]) }
}
