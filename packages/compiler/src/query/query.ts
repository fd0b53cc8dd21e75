import { CompileError } from '../diagnostics.ts'
import { freeSources } from '../sql/references.ts'
import type { Expr, Query } from '../sql/tree.ts'
import { checkResultNames, innerNames } from './columns.ts'
import { bindWith } from './ctes.ts'
import { inClause, onMysql, type Env } from './env.ts'
import { bindExpr, columnCount } from './expr.ts'
import { bindResultOrder } from './keys.ts'
import { spelledOut, unevenRows } from './rows.ts'
import { enter, NO_NAMES, ownSources } from './scope.ts'
import { bindSelect, seesOrder } from './select.ts'
import type * as syntax from './syntax.ts'

export interface BoundQuery<Q extends Query = Query> {
  readonly query: Q
  /** What the server calls the results. They may repeat, where the tree's own names do not. */
  readonly names: readonly string[]
}

export interface Position {
  /** Its result names reach the application. */
  readonly named?: boolean
  /** It is the statement itself. */
  readonly outermost?: boolean
  /** The order of its rows can be seen. */
  readonly ordered?: boolean
  /** Told of each left operand of a chain of unions, before the operand to its right is bound. */
  readonly onLeft?: (left: BoundQuery) => void
}

export function bindQuery(outer: Env, node: syntax.Query, position: Position = {}): BoundQuery {
  const readers = [node, ...(node.with?.ctes ?? []).map(({ query }) => query)]
  const ordered = (name: string): boolean =>
    readers.some((each) => readsAlone(each, name) && seesOrder(outer, each, each === node ? position : {}))
  const { env, ctes } = bindWith({ ...outer, proposed: undefined }, node.with, ordered)
  const { query, names } = bindBody(env, node, position)
  return { query: { ...query, ctes }, names }
}

function readsAlone(node: syntax.Query, name: string): node is syntax.Select {
  return node.kind === 'select' && node.from?.kind === 'table' && node.from.path.join('.') === name
}

function bindBody(env: Env, node: syntax.Query, position: Position): BoundQuery {
  switch (node.kind) {
    case 'select':
      return bindSelect(env, node, position)
    case 'values':
      return bindValues(env, node, position)
    case 'set-operation':
      return bindSetOperation(env, node, position)
  }
}

function bindSetOperation(env: Env, node: syntax.SetOperation, position: Position): BoundQuery {
  const { named, onLeft } = position
  // PostgreSQL gives the rows of UNION ALL branch by branch.
  const appends = !onMysql(env) && node.op === 'union' && node.all && node.orderBy.length === 0
  const ordered = appends && (position.ordered || node.limit !== undefined || node.offset !== undefined)
  const left = bindQuery(env, node.left, { named, ordered, onLeft: node.op === 'union' ? onLeft : undefined })
  if (node.op === 'union') onLeft?.(left)
  const right = bindQuery(env, node.right, { ordered })
  const { names } = left
  if (names.length !== right.names.length) {
    const message = `This side of ${node.op.toUpperCase()} has ${columnCount(right.names.length)}, and the other has ${names.length}.`
    throw new CompileError('column-count', message, node.right.span, 'Select the same number on each side.')
  }
  const sides = { op: node.op, all: node.all, left: left.query, right: right.query }
  const tail = { orderBy: bindResultOrder(env, node.orderBy, names), ...bindLimits(enter(env, NO_NAMES), node) }
  return { query: { kind: 'set-operation', ctes: [], ...sides, ...tail }, names }
}

function bindValues(outer: Env, node: syntax.Values, { named }: Position): BoundQuery {
  const env = inClause(enter(outer, NO_NAMES), 'VALUES')
  const { names, span } = node
  const rows = node.rows.map((row) => {
    if (row.length === names.length) return spelledOut(row).map((value) => bindExpr(env, value))
    throw unevenRows(row[0]?.span ?? span)
  })
  const results = names.map((name) => ({ name, span }))
  if (named) checkResultNames(env, results)
  const tail = { orderBy: bindResultOrder(env, node.orderBy, names), ...bindLimits(env, node) }
  return { query: { kind: 'values', ctes: [], names: named ? names : innerNames(env, names), rows, ...tail }, names }
}

type Limits<E> = { readonly limit?: E; readonly offset?: E; readonly withTies?: true }

export function bindLimits(env: Env, { limit, offset, withTies }: Limits<syntax.Expr>): Limits<Expr> {
  const bind = (clause: string, node: syntax.Expr): Expr => {
    const expr = bindExpr(inClause(env, clause), node)
    if (!ownSources(env.scope ?? NO_NAMES).some((id) => freeSources(expr).has(id))) return expr
    const message = `${clause} cannot read a column of its own query.`
    throw new CompileError('out-of-scope', message, node.span, 'Use a number or a parameter.')
  }
  return {
    ...(limit && { limit: bind('LIMIT', limit) }),
    ...(offset && { offset: bind('OFFSET', offset) }),
    ...(withTies && { withTies }),
  }
}
