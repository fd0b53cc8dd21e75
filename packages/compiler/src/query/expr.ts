import { CompileError, type Span } from '../diagnostics.ts'
import { conjuncts } from '../sql/build.ts'
import { freeSources } from '../sql/references.ts'
import type { Apply, Expr, Query } from '../sql/tree.ts'
import { countNode, inClause, onMysql, type Env } from './env.ts'
import { windowEnv } from './mysql-aliases.ts'
import { bindCanRead, bindName, bindParam, bindProposed, bindRowStar } from './names.ts'
import { coalesce, rowTest } from './operations.ts'
import { bindQuery } from './query.ts'
import { mayBeRow } from './row-values.ts'
import { bindCompare, bindIn, rowMembers, spelledOut } from './rows.ts'
import { NO_NAMES, outerAggregate, ownSources } from './scope.ts'
import type * as syntax from './syntax.ts'

export function bindExpr(env: Env, node: syntax.Expr): Expr {
  countNode(env, node.span)
  const bind = (inner: syntax.Expr): Expr => bindExpr(env, inner)
  switch (node.kind) {
    case 'literal': {
      const { span: _, ...literal } = node
      return literal
    }
    case 'param':
      return bindParam(env, node, 'value')
    case 'name':
      return bindName(env, node)
    case 'star':
      return bindRowStar(env, node)
    case 'and':
    case 'or':
      return { kind: node.kind, args: node.args.map(bind) }
    case 'not':
      return bindNot(env, node)
    case 'compare':
      return bindCompare(env, node)
    case 'is': {
      const arg =
        node.arg.kind === 'param' && node.test === 'null' ? bindParam(env, node.arg, 'either') : bind(node.arg)
      return node.test === 'null' && !onMysql(env) && mayBeRow(arg)
        ? rowTest(arg, 'IS NULL')
        : { kind: 'is', test: node.test, arg }
    }
    case 'in':
      return bindIn(env, node)
    case 'in-list':
      return { kind: 'in-list', arg: bind(node.arg), list: bindParam(env, node.list, 'list') }
    case 'case': {
      const branches = node.branches.map(({ when, result }) => ({ when: bind(when), result: bind(result) }))
      return { kind: 'case', branches, ...(node.otherwise && { otherwise: bind(node.otherwise) }) }
    }
    case 'exists':
      return { kind: 'exists', query: bindQuery(env, node.query).query }
    case 'scalar':
      return { kind: 'scalar', query: bindSubquery(env, node.query, 1, node.array), ...(node.array && { array: true }) }
    case 'quantified': {
      const [only, second] = node.left
      const left = ((only && !second && rowMembers(only)) || spelledOut(node.left)).map(bind)
      const query = bindSubquery(env, node.query, left.length)
      return { kind: 'quantified', op: node.op, quantifier: node.quantifier, left, query }
    }
    case 'apply':
      return bindApply(env, node)
    case 'can-read':
      return bindCanRead(env, node)
    case 'proposed':
      return bindProposed(env, node)
    case 'default': {
      const message = 'DEFAULT stands only for a whole value of INSERT or SET.'
      throw new CompileError('misplaced-default', message, node.span, 'Write the value itself.')
    }
  }
}

function bindNot(env: Env, node: syntax.Expr & { readonly kind: 'not' }): Expr {
  const arg = bindExpr(env, node.arg)
  // The parser gives IS NOT NULL as a `not` that starts where its test does. On a row it is a test of its own.
  const isNotNull = node.arg.kind === 'is' && node.span.start === node.arg.span.start
  const row = isNotNull && arg.kind === 'apply' ? arg.args[0] : undefined
  return row ? rowTest(row, 'IS NOT NULL') : { kind: 'not', arg }
}

/** The conjuncts of WHERE or ON. */
export function bindFilter(env: Env, clause: string, node: syntax.Expr | undefined): readonly Expr[] {
  return node ? conjuncts(bindExpr(inClause(env, clause), node)) : []
}

export function bindSubquery(env: Env, node: syntax.Query, width: number, ordered?: boolean): Query {
  const { query, names } = bindQuery(env, node, { ordered })
  if (names.length === width) return query
  const message = `This subquery gives ${columnCount(names.length)}, where ${width} must stand.`
  throw new CompileError('column-count', message, node.span, `Select exactly ${columnCount(width)}.`)
}

export const columnCount = (count: number): string => `${count} column${count === 1 ? '' : 's'}`

export function bindApply(env: Env, node: syntax.Expr & { readonly kind: 'apply' }): Apply {
  const { operation, span } = node
  if (operation.scope !== 'scalar' && !env.clause.allows.includes(operation.scope)) {
    const { kind, help } = MISPLACED[operation.scope]
    const message = `${kind} ${operation.name} cannot be used in ${env.clause.name}.`
    throw new CompileError('misplaced-function', message, span, help)
  }
  const inside = argumentEnv(env, operation.scope)
  const args = (rowMembers(node) ?? node.args).map((arg, index) => {
    const bound = bindExpr(windowEnv(inside, node, index), arg)
    // Straight after ANY, the subquery behind a view's column would be searched, and not the array that it gives.
    const searched = bound.kind === 'scalar' && !bound.array && / (ANY|ALL) \($/.test(operation.pieces[index] ?? '')
    return searched ? coalesce(env, bound) : bound
  })
  const { types } = env.context
  const type = node.type ?? types.resultOf(operation, args)
  const apply: Apply = { kind: 'apply', operation: types.sharpen?.(operation, args, type) ?? operation, args, type }
  if (operation.scope === 'aggregate') checkOwnAggregate(env, apply, span)
  return apply
}

const MISPLACED = {
  aggregate: { kind: 'The aggregate', help: 'Filter groups with HAVING, or compute it in a subquery.' },
  window: { kind: 'The window function', help: 'Compute it in a subquery, and use its column.' },
  set: { kind: 'The set-returning function', help: 'Move it to FROM.' },
}

function argumentEnv(env: Env, scope: Apply['operation']['scope']): Env {
  if (scope === 'aggregate') return { ...inClause(env, "an aggregate's arguments"), aggregated: true }
  return scope === 'window' ? inClause(env, "a window function's arguments", 'aggregate') : env
}

/** SQL gives an aggregate to the nearest query whose columns it reads. Every later stage takes it to be its own. */
function checkOwnAggregate(env: Env, aggregate: Apply, span: Span): void {
  const read = freeSources(aggregate)
  if (read.size > 0 && !ownSources(env.scope ?? NO_NAMES).some((id) => read.has(id))) throw outerAggregate(span)
}
