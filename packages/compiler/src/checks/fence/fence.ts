import type { ErrorRules } from '../../dialect.ts'
import { and, caseWhen, compare, number, ROW_COUNT, select } from '../../sql/build.ts'
import { canFail, failsWithin, isProbed } from '../../sql/can-fail.ts'
import { distinctExprs, fingerprint } from '../../sql/fingerprint.ts'
import { flatten } from '../../sql/joins.ts'
import { freeReferences } from '../../sql/references.ts'
import { hasScope, isGrouped, isPlain } from '../../sql/shape.ts'
import type { Cte, Expr, Query, Select, TableSource } from '../../sql/tree.ts'
import {
  contents,
  deep,
  groupingExprs,
  mapExpr,
  mapQuery,
  mapSource,
  parts,
  surface,
  type Mapper,
} from '../../sql/walk.ts'
import { hasFreeRecursion } from '../probed.ts'
import { behind, fenceFrom, type Level } from './from.ts'
import { factsOf, joinedOrPadded } from './padding.ts'
import { probesOf } from './probes.ts'
import { fenceOf, sourceFencer } from './sources.ts'

export interface FenceOptions {
  readonly errors: ErrorRules
  /** Whether this table may have a row, or a cell in use, that the caller may not read. */
  readonly hides: (source: TableSource) => boolean
}

export interface Fence {
  /** Gives a tree that means the same, in which only what is harmless can meet a row that no check has cleared. */
  readonly mapper: Required<Mapper>
  /** What must be evaluated before the trees mapped so far, in this order. */
  probes(): Expr[]
}

/**
 * A planner may evaluate `10 / score` on a row that another conjunct drops, and the error would tell of that row. So
 * harmless conjuncts stay as they are, for the indexes, and all others go behind a CASE that repeats them.
 */
export function newFence({ errors, hides }: FenceOptions): Fence {
  let probes: Expr[] = []
  const ctes = new Map<Cte, Cte>()
  const holdsHidden = (query: Query): boolean =>
    contents(query).sources.some((source) => source.kind === 'table' && hides(source))

  const expr = (node: Expr): Expr => {
    const mapped = mapExpr(node, mapper)
    const late =
      mapped.kind === 'quantified' ? { ...mapped, query: withLateItems(mapped.query, !mapped.harmless) } : mapped
    probes.push(...probesOf(late, errors, fenceOf))
    return late
  }

  const fenceSelect = (node: Select): Select => {
    const gates: Expr[] = []
    const level: Level = {
      errors,
      mapper,
      holdsHidden,
      fenceSource: sourceFencer(node),
      // A subquery's rows are cleared only for the outer rows left. So there a probe goes in WHERE, which evaluates
      // such a conjunct before it reads any row.
      probe(condition) {
        if (hasEffects(condition)) return
        if (freeReferences(node).length + freeReferences(condition).length === 0) probes.push(condition)
        else if (!hasFreeRecursion(condition)) gates.push(condition)
      },
    }
    const { from, where } = fenceFrom(node.from, node.where, level)
    const rest = mapQuery({ ...node, from: undefined, where: [] }, mapper) as Select
    // Without an aggregate in it, HAVING may be moved into WHERE.
    const late = isGrouped(node) ? IS_GROUP : (errors.afterFilters ?? IS_GROUP)
    const having = rest.having && hasFailingHaving(node) ? caseWhen(late, rest.having) : rest.having
    const fenced = { ...rest, from, where: [...gates, ...where], having }
    return hasFailingSort(node) ? errors.sortLate(fenced) : fenced
  }

  /** A server may make a conjunct of an IN subquery's result, and evaluate that ahead of the subquery's own. */
  const withLateItems = (query: Query, converts: boolean): Query => {
    if (query.kind === 'set-operation')
      return { ...query, left: withLateItems(query.left, converts), right: withLateItems(query.right, converts) }
    const isLate = (item: Expr): boolean => (converts && item.kind !== 'literal') || canFail(item)
    if (!isPlain(query) || query.limit || !query.items.some((item) => isLate(item.expr)) || !holdsHidden(query))
      return query
    const flat = flatten(query.from)
    const tests = [...factsOf([...flat.conjuncts, ...query.where]), ...flat.parts.flatMap(joinedOrPadded)]
    const items = query.items.map((item) =>
      isLate(item.expr) ? { ...item, expr: behind(tests, item.expr, errors) } : item,
    )
    const fenceSource = sourceFencer(
      query,
      query.items.flatMap((item) => (isLate(item.expr) ? [item.expr] : [])),
    )
    return { ...(mapQuery(query, { source: (source) => fenceSource(source, []) }) as Select), items, orderBy: [] }
  }

  const fenceCte = (node: Cte): Cte => {
    const first = probes.length
    const cte = { ...node, query: mapper.query(node.query) }
    // A probe on the rows of one step is made on those of every step.
    const whole = deep({
      source: (source) =>
        source.kind === 'recursion' && source.cte === cte.id ? { ...source, kind: 'cte', cte } : source,
    })
    const own = probes.slice(first).map((each) => (hasFreeRecursion(each) ? whole.expr(each) : each))
    probes = [...probes.slice(0, first), ...own.filter((each) => freeReferences(each).length === 0)]
    return cte
  }

  const mapper: Required<Mapper> = {
    expr,
    query: (node) =>
      node.kind === 'select' && failsWithin(node) && holdsHidden(node) ? fenceSelect(node) : mapQuery(node, mapper),
    source: (node) => mapSource(node, mapper),
    cte(node) {
      const cte = ctes.get(node) ?? (node.held ? node : fenceCte(node))
      ctes.set(node, cte)
      return cte
    },
  }
  return { mapper, probes: () => distinctExprs(probes) }
}

/** A trusted function may do more than give a value, so one that is volatile is never run an extra time. */
const hasEffects = (node: Expr): boolean =>
  contents(node).exprs.some(
    (each) => each.kind === 'apply' && each.operation.trusted && each.operation.stability === 'volatile',
  )

const IS_GROUP = compare(ROW_COUNT, '>=', number(0))

function hasFailingHaving({ having, items }: Select): boolean {
  const used = (having ? surface(having) : []).map(
    (part) => (part.kind === 'output' && items[part.index]?.expr) || part,
  )
  return used.some(canFail)
}

/** Whether a planner might sort one table by something that can fail, before a join has dropped its hidden rows. */
function hasFailingSort(query: Select): boolean {
  const { sources, exprs } = contents(select([], query.from, query.where))
  if (sources.length < 2 && !exprs.some(({ kind }) => kind === 'can-read')) return false
  const keys = [
    ...query.groupBy.flatMap(groupingExprs),
    ...query.orderBy.map(({ expr }) => expr),
    ...(typeof query.distinct === 'object' ? query.distinct : []),
    ...(query.distinct === true ? query.items.map(({ expr }) => expr) : []),
  ].map((key) => (key.kind === 'output' ? (query.items[key.index]?.expr ?? key) : key))
  const windows = query.items.filter(({ expr }) => hasScope([expr], 'window')).map(({ expr }) => expr)
  const early = [...keys, ...windows].filter((key) => !hasScope([key], 'aggregate'))
  return early.some((key) => canFail(key) || !query.harmless)
}

/**
 * Fences an expression that carries its own probes, each just ahead of the subquery that needs it: a check that comes
 * earlier in the same expression may be what clears the rows that the probe reads. Those in `done` are left out.
 */
export function fenceExpr(node: Expr, options: FenceOptions, done: readonly Expr[]): Expr {
  if (parts(node).queries.length === 0) return mapExpr(node, { expr: (part) => fenceExpr(part, options, done) })
  const { mapper, probes } = newFence(options)
  const fenced = mapper.expr(node)
  const own = isProbed(node) ? probes().slice(0, -1) : probes()
  return caseWhen(and(own.filter((each) => !done.some((other) => fingerprint(other) === fingerprint(each)))), fenced)
}
