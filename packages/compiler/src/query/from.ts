import { CompileError } from '../diagnostics.ts'
import type { Table } from '../schema/model.ts'
import { newSourceId, tableSource } from '../sql/build.ts'
import type { Expr, From, Ordering, Source, TableSource } from '../sql/tree.ts'
import { derivedColumns, renamed } from './columns.ts'
import { derivedEnv } from './ctes.ts'
import { countSource, inClause, sameName, spanIn, type Env } from './env.ts'
import { bindFilter } from './expr.ts'
import { bindFunction } from './functions.ts'
import { bindQuery, type BoundQuery } from './query.ts'
import { enter, namespaceOf, NO_NAMES, relationOf, tableRelation, type Namespace, type Relation } from './scope.ts'
import type * as syntax from './syntax.ts'
import { findTable, isView } from './tables.ts'
import { bindUsing } from './using.ts'
import { bindView, isPlain } from './views.ts'

export interface BoundFrom extends Namespace {
  readonly from: From
  /** The conjuncts of merged views, on their way to the enclosing WHERE or ON. */
  readonly filters: readonly Expr[]
  /** The order of a merged view that stands alone. */
  readonly order?: readonly Ordering[]
  /** The server stores that view's rows before the query reads them. */
  readonly stored?: true
}

/** Where an item stands among the joins. */
export interface Seat {
  /** The items to its left, which LATERAL can see. */
  readonly before: Namespace
  /** Those of them that are across a RIGHT or FULL JOIN. */
  readonly across: readonly Relation[]
  readonly side: 'preserved' | 'optional' | 'full'
  /** It stands alone, and the order of its rows can be seen. */
  readonly ordered?: boolean
}

export const FIRST: Seat = { before: NO_NAMES, across: [], side: 'preserved' }

/** `env` is that of the query around the one whose FROM this is. */
export function bindFrom(env: Env, node: syntax.From, seat: Seat = FIRST): BoundFrom {
  if (node.kind === 'join') return bindJoin(env, node, seat)
  countSource(env, node.span)
  switch (node.kind) {
    case 'table':
      return bindNamed(env, node, seat)
    case 'query': {
      const bound = bindQuery(node.lateral ? lateralEnv(env, seat) : derivedEnv(env), node.query, {
        ordered: seat.ordered,
      })
      return derivedTable(env, bound, node.alias, node.span)
    }
    case 'function': {
      const { source, shown } = bindFunction(inClause(lateralEnv(env, seat), 'FROM', 'set'), node)
      return alone(source, [node.alias], shown)
    }
  }
}

function alone(source: Source, names: readonly string[], shown: readonly string[]): BoundFrom {
  const relation = relationOf(source, names, shown)
  const query = source.kind === 'cte' ? source.cte.query : source.kind === 'query' ? source.query : undefined
  const keepsSpelling = query && isPlain(query)
  const fields = relation.fields.map((field) => ({ ...field, keepsSpelling }))
  return { from: source, filters: [], ...namespaceOf({ ...relation, fields }) }
}

export function derivedTable(
  env: Env,
  { query, names }: BoundQuery,
  alias: syntax.Alias | undefined,
  span: syntax.From['span'],
): BoundFrom {
  const shown = renamed(env, names, alias?.columns, span)
  const base = { id: newSourceId(), alias: alias?.name ?? 'subquery', span: spanIn(env, span) }
  const columns = derivedColumns(env, query, shown)
  return alone({ kind: 'query', ...base, columns, query }, alias ? [alias.name] : [], shown)
}

function lateralEnv(outer: Env, { before, across }: Seat): Env {
  const env = enter(outer, before)
  const message = 'a lateral item cannot refer to the other side of a RIGHT or FULL JOIN.'
  return { ...env, scope: { ...env.scope, barred: { message, help: 'Use a LEFT JOIN.', relations: across } } }
}

function bindNamed(env: Env, node: syntax.TableRef, seat: Seat): BoundFrom {
  const [name = '', qualified] = node.path
  const cte = qualified === undefined ? env.ctes.findLast((each) => sameName(env, each.name, name)) : undefined
  if (cte) {
    const { shown, ...definition } = cte.refer(node.span)
    const alias = node.alias?.name ?? name
    const source = { ...definition, id: newSourceId(), alias, span: spanIn(env, node.span) }
    return alone(source, [alias], renamed(env, shown, node.alias?.columns, node.span))
  }
  const found = findTable(env, node)
  if (isView(found)) return bindView(env, node, found, seat.side)
  const { source, relation } = bindTable(env, node, found)
  return { from: source, filters: [], ...namespaceOf(relation) }
}

export function bindTable(env: Env, node: syntax.TableRef, table: Table): { source: TableSource; relation: Relation } {
  const source = { ...tableSource(table, node.alias?.name), span: spanIn(env, node.span) }
  const names = table.columns.map(({ name }) => name)
  const relation = tableRelation(source.id, table, [source.alias], renamed(env, names, node.alias?.columns, node.span))
  return { source, relation: node.alias ? relation : { ...relation, schema: table.schema } }
}

function bindJoin(env: Env, node: syntax.Join, seat: Seat): BoundFrom {
  const { type } = node
  const sideOf = (optional: boolean): Seat['side'] => {
    if (type === 'full' || seat.side === 'full') return 'full'
    return optional ? 'optional' : seat.side
  }
  const left = bindFrom(env, node.left, { ...seat, side: sideOf(type === 'right'), ordered: false })
  const across = type === 'right' || type === 'full' ? [...seat.across, ...left.relations] : seat.across
  const right = bindFrom(env, node.right, { before: beside(seat.before, left), across, side: sideOf(type === 'left') })
  checkDistinct(left, right, node.right)
  const both = beside(left, right)
  const { on, fields } = node.using
    ? bindUsing(env, node, node.using, left, right)
    : { on: bindFilter(enter(env, both), 'ON', node.on), fields: both.fields }
  // A view's filter on an optional side decides which rows match, and must not remove the preserved ones.
  const optional = type === 'left' ? right : type === 'right' ? left : undefined
  const filters = [left, right].flatMap((side) => (side === optional ? [] : side.filters))
  const from: From = {
    kind: 'join',
    type,
    left: left.from,
    right: right.from,
    on: [...(optional?.filters ?? []), ...on],
  }
  return { from, filters, relations: both.relations, fields }
}

function beside(left: Namespace, right: Namespace): Namespace {
  return { relations: [...left.relations, ...right.relations], fields: [...left.fields, ...right.fields] }
}

function checkDistinct(left: Namespace, right: Namespace, { span }: syntax.From): void {
  for (const { names, schema } of right.relations) {
    const apart = (other: Relation): boolean => Boolean(schema && other.schema && schema !== other.schema)
    const name = names.find((each) => left.relations.some((other) => other.names.includes(each) && !apart(other)))
    if (name === undefined) continue
    throw new CompileError('duplicate-alias', `FROM names "${name}" twice.`, span, 'Give each its own alias.')
  }
}
