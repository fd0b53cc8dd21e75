import { CompileError } from '../diagnostics.ts'
import { select as plainSelect } from '../sql/build.ts'
import { freeSources } from '../sql/references.ts'
import type { Lock, Select } from '../sql/tree.ts'
import { mapGrouping } from '../sql/walk.ts'
import { checkResultNames, innerNames } from './columns.ts'
import { inClause, onMysql, type Env } from './env.ts'
import { bindExpr, bindFilter } from './expr.ts'
import { bindFrom, FIRST } from './from.ts'
import { bindItems } from './items.ts'
import { bindGroupKey, bindSortKey } from './keys.ts'
import { aliasEnv, havingEnv } from './mysql-aliases.ts'
import { bindLimits, type BoundQuery, type Position } from './query.ts'
import { enter, findRelation, NO_NAMES, unknownRelation } from './scope.ts'
import type * as syntax from './syntax.ts'
import { passesOrder, staysMerged, unmerged, usesOrder } from './view-rows.ts'

const ANY_FUNCTION = ['aggregate', 'window', 'set'] as const

export function bindSelect(outer: Env, node: syntax.Select, position: Position): BoundQuery<Select> {
  const merged = node.from && bindFrom(outer, node.from, { ...FIRST, ordered: seesOrder(outer, node, position) })
  const filters = [...(merged?.filters ?? []), ...bindFilter(enter(outer, merged ?? NO_NAMES), 'WHERE', node.where)]
  // On MySQL a subquery in FROM cannot refer to the query around it.
  const correlated =
    onMysql(outer) && freeSources({ kind: 'exists', query: plainSelect([], merged?.from, filters) }).size > 0
  const inner =
    merged && !correlated && !staysMerged(outer, node, merged) ? unmerged(outer, node, merged, filters) : undefined
  const tables = inner ?? merged
  const env = enter(outer, tables ?? NO_NAMES)
  const results = bindItems(inClause(aliasEnv(env, node.items, 'list'), 'a select list', ...ANY_FUNCTION), node.items)
  if (position.named) checkResultNames(env, results)
  const names = results.map(({ name }) => name)
  const printed = position.named ? names : innerNames(env, names)
  const items = results.map(({ name, expr }, index) => ({ name: printed[index] ?? name, expr }))

  const keys = aliasEnv(env, node.items, 'keys')
  const grouping = inClause(keys, 'GROUP BY', 'set')
  const groupBy = node.groupBy.map((each) => mapGrouping(each, (key) => bindGroupKey(grouping, key, results)))
  const groups = inClause(havingEnv(env, { written: node.items, results, items, groupBy }), 'HAVING', 'aggregate')
  const sorting = inClause(keys, 'ORDER BY', ...ANY_FUNCTION)
  const distinct =
    typeof node.distinct === 'object' ? node.distinct.map((key) => bindSortKey(sorting, key, results)) : node.distinct
  const select: Select = {
    kind: 'select',
    ctes: [],
    ...(distinct && { distinct }),
    items,
    ...(tables && { from: tables.from }),
    where: inner ? [] : filters,
    groupBy,
    ...(node.having && { having: bindExpr(groups, node.having) }),
    orderBy: node.orderBy.map((ordering) => ({ ...ordering, expr: bindSortKey(sorting, ordering.expr, results) })),
    ...bindLimits(env, node),
    ...(node.lock && { lock: bindLock(env, node, node.lock, position) }),
  }
  if (inner) return { query: inner.pruned(select), names }
  return {
    query: merged?.order && passesOrder(env, node, position.ordered) ? { ...select, orderBy: merged.order } : select,
    names,
  }
}

/** Whether the order of a subquery's or a CTE's rows can show in this select's result. MariaDB keeps no such order. */
export function seesOrder(env: Env, node: syntax.Select, { ordered }: Position): boolean {
  return !onMysql(env) && (usesOrder(node) || passesOrder(env, node, ordered))
}

function bindLock(
  env: Env,
  node: syntax.Select,
  lock: NonNullable<syntax.Select['lock']>,
  { outermost }: Position,
): Lock {
  if (!outermost) {
    const message = `FOR ${lock.strength.toUpperCase()} can be used only on the outermost SELECT.`
    throw new CompileError('unsupported-lock', message, node.span, 'Lock the rows with a query of their own first.')
  }
  const of = lock.of.flatMap(({ name, span }) => {
    const use = { env, path: [name], span }
    const relation = findRelation(use)
    if (!relation) throw unknownRelation(use)
    return relation.sources
  })
  return { ...lock, of }
}
