import { select } from '../sql/build.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import { freeReferences } from '../sql/references.ts'
import type { Expr, Operation, QuerySource, Select } from '../sql/tree.ts'
import { contents, projections } from '../sql/walk.ts'
import { onMysql, sameName, type Env } from './env.ts'
import { derivedTable, type BoundFrom } from './from.ts'
import type { Field } from './scope.ts'
import { nodesOf, type SyntaxNode } from './syntax-nodes.ts'
import type * as syntax from './syntax.ts'

/*
 * A merged view is exact as far as WHERE: the same rows, with the same values. What comes after can also tell their
 * order, and a column from the expression behind it. There the filtered rows become a subquery again.
 */

const afterWhere = ({ items, groupBy, having, distinct, orderBy }: syntax.Select): unknown[] => [
  items,
  groupBy,
  having,
  distinct,
  orderBy,
]

const isSubquery = ({ kind }: SyntaxNode): boolean => ['select', 'set-operation', 'values'].includes(kind)
const ownNodes = (node: syntax.Select): SyntaxNode[] => nodesOf(afterWhere(node), (each) => !isSubquery(each))

/** Whether a select computes something from the order in which its rows come, as `array_agg(id)` does. */
export function usesOrder(node: syntax.Select): boolean {
  if (typeof node.distinct === 'object' && node.orderBy.length === 0) return true
  return ownNodes(node).some(
    (each) =>
      each.kind === 'apply' &&
      each.operation.stability === 'order' &&
      !each.operation.pieces.some((piece) => piece.includes('ORDER BY')),
  )
}

/** Whether a select gives its rows in the order that they come, to something that can tell. */
export function passesOrder(env: Env, node: syntax.Select, seen: boolean | undefined): boolean {
  if (!seen && !node.limit && !node.offset) return false
  if (node.orderBy.length > 0 || node.groupBy.length > 0 || node.distinct || node.having) return false
  // PostgreSQL leaves the rows as a window's keys sorted them.
  const reorders = ({ scope, pieces }: Operation): boolean =>
    scope === 'aggregate' || (scope === 'window' && !onMysql(env) && pieces.some((piece) => piece.includes(' BY ')))
  return !ownNodes(node).some((each) => each.kind === 'apply' && reorders(each.operation))
}

/** Whether the rest of a select means the same with each merged column written out in it. */
export function staysMerged(env: Env, node: syntax.Select, tables: BoundFrom): boolean {
  // MariaDB sorts a view that it merges only once the query is done.
  if (tables.order?.length && (tables.stored || !onMysql(env)) && usesOrder(node)) return false
  const all = [...new Set(tables.relations.flatMap(({ fields }) => fields))]
  if (node.lock || !all.some(({ merged }) => merged)) return true
  const namedIn = (nodes: readonly SyntaxNode[]): Field[] =>
    all.filter(({ name }) =>
      nodes.some((each) => (each.kind === 'name' ? sameName(env, each.path.at(-1) ?? '', name) : each.kind === 'star')),
    )
  const named = namedIn(nodesOf(afterWhere(node)))
  if (named.some(({ merged }) => merged === 'rounded')) return false
  if (node.groupBy.length === 0) return true
  const computed = named.filter(({ merged, expr }) => merged && expr.kind !== 'column')
  // The server finds a key inside a subquery only if the key is a column.
  const own = ownNodes(node)
  const inner = namedIn(nodesOf(own.filter(isSubquery)).filter(({ kind }) => kind === 'name'))
  if (!onMysql(env) && namedIn(own).some((field) => computed.includes(field) && inner.includes(field))) return false
  if (node.groupBy.every(({ kind }) => kind === 'expr' || kind === 'list')) return true
  // A subtotal blanks whatever is spelt as one of its keys, and on MariaDB only the columns inside other expressions.
  return !overlap(named) && !(onMysql(env) && computed.length > 0)
}

function overlap(fields: readonly Field[]): boolean {
  const cells = fields.flatMap(({ expr }) => [...new Set([expr, ...freeReferences(expr)].map(fingerprint))])
  return new Set(cells).size < cells.length
}

export interface Unmerged extends BoundFrom {
  /** Leaves out the columns that the select does not use, so that they need not be readable. */
  pruned(outer: Select): Select
}

/** The rows that pass `where`, as a subquery that has every column under the same names. */
export function unmerged(env: Env, node: syntax.Select, tables: BoundFrom, where: readonly Expr[]): Unmerged {
  const all = [...new Set([...tables.fields, ...tables.relations.flatMap(({ fields }) => fields)])]
  const items = all.map(({ expr }, index) => ({ name: `column_${index + 1}`, expr }))
  const fenced = tables.stored || all.some(({ merged }) => merged === 'rounded')
  const query: Select = { ...select(items, tables.from, where), orderBy: tables.order ?? [], ...(fenced && { fenced }) }
  const derived = derivedTable(env, { query, names: items.map(({ name }) => name) }, undefined, node.span)
  const source = derived.from as QuerySource
  const outside = all.map((field, index) => ({ ...field, expr: derived.fields[index]?.expr ?? field.expr }))
  const moved = (fields: readonly Field[]): Field[] => fields.map((field) => outside[all.indexOf(field)] ?? field)
  const relations = tables.relations.map(({ names, schema, fields }) => {
    return { names, schema, fields: moved(fields), sources: [source.id] }
  })
  const pruned = (outer: Select): Select => {
    const cells = projections(outer).flatMap((expr) => contents(expr).exprs)
    const isUsed = ({ name }: { name: string }): boolean =>
      cells.some((cell) => cell.kind === 'column' && cell.source === source.id && cell.column === name)
    const inner = { ...query, items: items.filter(isUsed) }
    return { ...outer, from: { ...source, columns: source.columns.filter(isUsed), query: inner } }
  }
  return { from: source, filters: [], relations, fields: moved(tables.fields), pruned }
}
