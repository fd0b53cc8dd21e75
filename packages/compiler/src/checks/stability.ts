import { identifiesRow } from '../schema/lookup.ts'
import { NULL, select } from '../sql/build.ts'
import { canFail, isHarmless } from '../sql/can-fail.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import { freeReferences } from '../sql/references.ts'
import { hasScope, isAggregated, isPlain } from '../sql/shape.ts'
import type { Expr, From, Marks, Query, Select, Source, SourceId } from '../sql/tree.ts'
import { resultNames } from '../sql/types.ts'
import { contents, groupingExprs, parts, projections, sourcesOf, type Node } from '../sql/walk.ts'

/**
 * A check evaluates parts of the query a second time, and may rely only on those that come out the same. The others
 * are unstable: what is volatile, what depends on the order of ties, and every LIMIT.
 */
export interface Unstable {
  readonly sources: ReadonlySet<SourceId>
  /** `source.column`. */
  readonly columns: ReadonlySet<string>
}

export const ALL_STABLE: Unstable = { sources: new Set(), columns: new Set() }

export function withUnstable(unstable: Unstable, sources: readonly Source[]): Unstable {
  return { ...unstable, sources: new Set([...unstable.sources, ...sources.map(({ id }) => id)]) }
}

export function isStable(node: Node, unstable: Unstable): boolean {
  const shaky = freeReferences(node).some(
    (reference) =>
      unstable.sources.has(reference.source) ||
      [...unstable.columns].some((key) =>
        reference.kind === 'column'
          ? key === `${reference.source}.${reference.column}`
          : key.startsWith(`${reference.source}.`),
      ),
  )
  const { exprs, queries } = contents(node)
  const varies = (expr: Expr): boolean =>
    expr.kind === 'apply' && ['order', 'volatile'].includes(expr.operation.stability)
  return !shaky && !exprs.some(varies) && !queries.some(picksRows)
}

/** To evaluate what is volatile a second time could change the result. */
export function isRepeatable(node: Node): boolean {
  return !contents(node).exprs.some((expr) => expr.kind === 'apply' && expr.operation.stability === 'volatile')
}

export const isStableFrom = (from: From | undefined, unstable: Unstable): boolean =>
  isStable(select([], from), unstable)

function picksRows(query: Query): boolean {
  if (query.limit || query.offset) return true
  if (query.kind !== 'select') return false
  return typeof query.distinct === 'object' || projections(query).some((expr) => isLoose(expr, query))
}

/** Whether a grouped select takes a value from any one row of the group, as MySQL allows. */
function isLoose(root: Expr, query: Select): boolean {
  if (!isAggregated(query)) return false
  const keys = new Set(groupKeys(query).map(fingerprint))
  const undetermined = new Set(
    sourcesOf(query.from)
      .map(({ id }) => id)
      .filter((id) => !groupsByRowOf(query, id)),
  )
  const loose = (expr: Expr): boolean => {
    if (keys.has(fingerprint(expr)) || (expr.kind === 'apply' && expr.operation.scope === 'aggregate')) return false
    const { exprs, queries } = parts(expr)
    const own = exprs.length + queries.length === 0 ? freeReferences(expr) : queries.flatMap(freeReferences)
    return own.some((cell) => undetermined.has(cell.source) && !keys.has(fingerprint(cell))) || exprs.some(loose)
  }
  return loose(root)
}

function groupKeys(query: Select): Expr[] {
  return query.groupBy
    .flatMap(groupingExprs)
    .map((key) => (key.kind === 'output' ? (query.items[key.index]?.expr ?? key) : key))
}

/** Whether all the rows of a group share one row of this source. */
export function groupsByRowOf(query: Select, id: SourceId): boolean {
  const source = sourcesOf(query.from).find((candidate) => candidate.id === id)
  const columns = groupKeys(query).flatMap((key) => (key.kind === 'column' && key.source === id ? [key.column] : []))
  if (source?.kind !== 'table') return false
  const required = columns.filter((name) => source.table.columns.some((each) => each.name === name && !each.nullable))
  return identifiesRow(source.table, required)
}

export interface Widened {
  /** It has every row that the original can have, but for the values of `unstable`. */
  readonly query: Query
  /** Positions of result columns. */
  readonly unstable: readonly number[]
}

/** The stable query that a check can use for an unstable one: this is how LIMIT narrows nothing. */
export function widen(query: Query, unstable: Unstable): Widened | undefined {
  if (isStable(query, unstable)) return { query, unstable: [] }
  const whole = { ...query, orderBy: [], limit: undefined, offset: undefined, withTies: undefined }
  if (isStable(whole, unstable)) return { query: whole, unstable: [] }
  if (whole.kind === 'select') return widenSelect({ ...whole, distinct: undefined }, unstable)
  if (whole.kind !== 'set-operation' || whole.op !== 'union') return undefined
  const [left, right] = [widen(whole.left, unstable), widen(whole.right, unstable)]
  if (!left || !right || left.unstable.length + right.unstable.length > 0) return undefined
  return { query: { ...whole, left: left.query, right: right.query }, unstable: [] }
}

function widenSelect(query: Select, unstable: Unstable): Widened | undefined {
  const where = query.where.filter((conjunct) => isStable(conjunct, unstable))
  const grouping = [...groupKeys(query), ...(query.having ? [query.having] : [])]
  const usesOutput = query.having && contents(query.having).exprs.some((expr) => expr.kind === 'output')
  const steady = (expr: Expr): boolean => isStable(expr, unstable) && !isLoose(expr, query)
  if (!isStableFrom(query.from, unstable) || !grouping.every(steady) || usesOutput) return undefined
  // An aggregate or a window over more rows gives other values, not more of them.
  if (where.length < query.where.length && !isPlain(query)) return undefined
  const positions = query.items.flatMap(({ expr }, index) => (steady(expr) ? [] : [index]))
  const items = query.items.map((item, index) =>
    positions.includes(index) && !hasScope([item.expr], 'aggregate') ? { ...item, expr: NULL } : item,
  )
  return { query: { ...query, where, items }, unstable: positions }
}

/** The source as checks may use it, which is not at all where it cannot be widened. */
export function settle(source: Source, unstable: Unstable): { source?: Source; unstable: Unstable } {
  if (isStableFrom(source, unstable)) return { source, unstable }
  const query =
    source.kind === 'query' ? source.query : source.kind === 'cte' && !source.cte.recursive && source.cte.query
  const widened = query && widen(query, unstable)
  if (!widened) return { unstable: withUnstable(unstable, [source]) }
  const { id, alias, columns } = source
  const keys = widened.unstable.map((index) => `${id}.${columns[index]?.name}`)
  return {
    source: { kind: 'query', id, alias, columns, query: widened.query },
    unstable: { ...unstable, columns: new Set([...unstable.columns, ...keys]) },
  }
}

/** What an accepted conjunct tells a check: itself, something that follows from it, or nothing. */
export function factOf(conjunct: Expr, unstable: Unstable): Expr | undefined {
  if (isStable(conjunct, unstable)) return conjunct
  const membership = asMembership(conjunct)
  const widened = membership && widen(membership.query, unstable)
  if (!widened || widened.unstable.length > 0 || !membership.left.every((left) => isStable(left, unstable)))
    return undefined
  const query =
    canFail(conjunct) || !canFail(widened.query) ? widened.query : { ...widened.query, probed: true as const }
  return { kind: 'quantified', op: '=', quantifier: 'any', left: membership.left, query, ...marksOf(conjunct) }
}

const marksOf = (expr: Expr): Marks => (isHarmless(expr) ? { harmless: true } : {})

function asMembership(expr: Expr): { left: readonly Expr[]; query: Query } | undefined {
  if (expr.kind === 'quantified') return expr.op === '=' && expr.quantifier === 'any' ? expr : undefined
  if (expr.kind !== 'compare' || expr.op !== '=') return undefined
  const [left, right] = expr.left.kind === 'scalar' ? [expr.right, expr.left] : [expr.left, expr.right]
  const single = right.kind === 'scalar' && !right.array && resultNames(right.query).length === 1
  return single ? { left: [left], query: right.query } : undefined
}
