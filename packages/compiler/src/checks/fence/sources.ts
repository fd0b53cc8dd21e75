import { caseWhen, column, newSourceId, select } from '../../sql/build.ts'
import { canFail, sourceCanFail } from '../../sql/can-fail.ts'
import { freeReferences, sourceInputs, substitute } from '../../sql/references.ts'
import { hasSubquery, mentions } from '../../sql/shape.ts'
import type { CteSource, Expr, Query, QuerySource, Select, Source } from '../../sql/tree.ts'
import { resultExprs } from '../../sql/types.ts'
import { contents, mapFrom, type Node } from '../../sql/walk.ts'
import { ALL_STABLE, isStable } from '../stability.ts'

/** `conjuncts` are harmless, and hold on every row of the source that the select keeps. */
export type SourceFencer = (source: Source, conjuncts: readonly Expr[]) => Source

/**
 * A planner merges a subquery with the select around it. It could then evaluate a failing result of the subquery, or a
 * failing conjunct on one, ahead of the subquery's own filters. So such a source is made a unit.
 */
export function sourceFencer(query: Select, also: readonly Expr[] = []): SourceFencer {
  const failing: Node[] = [...also, ...[...query.where, ...(query.having ? [query.having] : [])].filter(canFail)]
  const note = <T>(part: T, ...nodes: Node[]): T => {
    failing.push(...nodes.filter(canFail))
    return part
  }
  if (query.from)
    mapFrom(query.from, { expr: (on) => note(on, on), source: (source) => note(source, ...sourceInputs(source)) })
  const { exprs } = contents(query)
  // The sources of a subquery in a conjunct are bound inside it, and not free in it.
  const meetsFailing = (source: Source): boolean =>
    failing.some((node) => mentions(node, source.id) || contents(node).sources.some(({ id }) => id === source.id))
  const isUsed = (source: Source, name: string): boolean =>
    exprs.some(
      (expr) => (expr.kind === 'row' || (expr.kind === 'column' && expr.column === name)) && expr.source === source.id,
    )
  return (source, conjuncts) => {
    const merges = source.kind === 'query' || (source.kind === 'cte' && !source.cte.recursive && !source.cte.held)
    if (!merges || !(sourceCanFail(source) || meetsFailing(source))) return source
    const columns = source.columns.filter(({ name }) => isUsed(source, name))
    return unit(
      source,
      columns,
      conjuncts.filter((conjunct) => fitsInside(conjunct, source)),
    )
  }
}

function unit(source: QuerySource | CteSource, columns: Source['columns'], conjuncts: readonly Expr[]): QuerySource {
  const inner = { ...source, id: newSourceId() }
  const items = columns.map(({ name }) => ({ name, expr: column(inner, name) }))
  const where = conjuncts.map((conjunct) => substitute(conjunct, (cell) => ({ ...cell, source: inner.id })))
  const { id, alias, span } = source
  return { kind: 'query', id, alias, span, columns, query: { ...select(items, inner, where), fenced: true } }
}

/** A harmless conjunct on harmless results goes inside the unit too, where the planner can use an index for it. */
function fitsInside(conjunct: Expr, source: QuerySource | CteSource): boolean {
  const query = source.kind === 'query' ? source.query : source.cte.query
  const cells = freeReferences(conjunct)
  const isPlain = (cell: (typeof cells)[number]): boolean => {
    const index = source.columns.findIndex(({ name }) => cell.kind === 'column' && name === cell.column)
    return cell.source === source.id && index >= 0 && !resultExprs(query, index).some(canFail)
  }
  const converts = query.kind !== 'select' && !query.harmless
  return (
    cells.length > 0 && cells.every(isPlain) && !converts && !hasSubquery(conjunct) && isStable(conjunct, ALL_STABLE)
  )
}

export function fenceOf(query: Query): Query {
  if (query.kind === 'set-operation') return { ...query, left: fenceOf(query.left), right: fenceOf(query.right) }
  return query.kind === 'select' && query.from ? { ...query, fenced: true } : query
}

/** A lateral source that does nothing for an outer row unless `passed` holds of it. */
export function onlyWhere(source: Source, passed: Expr): Source {
  if (source.kind === 'function') {
    const waits = (arg: Expr): boolean => freeReferences(arg).length > 0 || canFail(arg)
    const args = source.call.args.map((arg) => (waits(arg) ? caseWhen(passed, arg) : arg))
    return { ...source, call: { ...source.call, args } }
  }
  if (source.kind !== 'query') return source
  const inner = { ...source, id: newSourceId(), query: fenceOf(source.query) }
  const items = source.columns.map(({ name }) => ({ name, expr: column(inner, name) }))
  return { ...source, query: { ...select(items, inner, [passed]), fenced: true } }
}
