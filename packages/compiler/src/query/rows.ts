import { CompileError, type Span } from '../diagnostics.ts'
import { compare, conjuncts } from '../sql/build.ts'
import type { Expr } from '../sql/tree.ts'
import { typeOf } from '../sql/types.ts'
import { onMysql, type Env } from './env.ts'
import { bindExpr, bindSubquery } from './expr.ts'
import { bindParam } from './names.ts'
import { isVolatile } from './operations.ts'
import type * as syntax from './syntax.ts'

/** The members of `(a, b)` or `ROW(a, b)`. */
export function rowMembers(node: syntax.Expr): readonly syntax.Expr[] | undefined {
  return node.kind === 'apply' && node.operation.name === 'row' ? spelledOut(node.args) : undefined
}

/** In a row or in VALUES, PostgreSQL reads `t.*` as several values, and not as one. */
export function spelledOut(values: readonly syntax.Expr[]): readonly syntax.Expr[] {
  const star = values.find(({ kind }) => kind === 'star')
  if (!star) return values
  throw new CompileError('misplaced-star', '* cannot be used in a row of values.', star.span, 'Name the columns.')
}

export function bindCompare(env: Env, { op, left, right, span }: syntax.Expr & { readonly kind: 'compare' }): Expr {
  const [lefts, rights] = [rowMembers(left), rowMembers(right)]
  if (lefts && rights) {
    const pairs = pairUp(lefts, rights, span)
    if (op === '=' || op === 'same' || op === '<>') {
      const tests = pairs.map(([a, b]) => compare(bindExpr(env, a), op, bindExpr(env, b)))
      return junction(op === '<>' ? 'or' : 'and', tests)
    }
  }
  const side = (node: syntax.Expr, other: readonly syntax.Expr[] | undefined): Expr =>
    other && node.kind === 'scalar' && !node.array
      ? { kind: 'scalar', query: bindSubquery(env, node.query, other.length) }
      : bindExpr(env, node)
  return compare(side(left, rights), op, side(right, lefts))
}

export function bindIn(env: Env, { arg, values, written, span }: syntax.Expr & { readonly kind: 'in' }): Expr {
  if (rowMembers(arg)) return bindRowIn(env, arg, values, span)
  const [only, second] = values
  const bound = bindExpr(env, arg)
  if (only?.kind === 'param' && !second) return { kind: 'in-list', arg: bound, list: bindParam(env, only, 'list') }
  const listed = values.map((value) => bindExpr(env, value))
  // IN brings both sides to one type, where an array has its own. A parameter or string with no type yet takes theirs.
  const untyped = (bound.kind === 'param' || bound.kind === 'literal') && familyOf(bound) === 'unknown'
  const families = new Set([...(untyped ? [] : [bound]), ...listed].map(familyOf))
  if (written && families.size > 1 && !(untyped && bound.kind === 'param')) return bindExpr(env, written)
  return { kind: 'in', arg: bound, values: listed }
}

/** Values of one family compare alike, whichever of its types they are brought to. */
function familyOf(expr: Expr): string {
  const { kind, base } = typeOf(expr)
  if (kind === 'integer' || kind === 'decimal' || (expr.kind === 'literal' && expr.type === 'number')) return 'number'
  return base === 'character varying' ? 'text' : base
}

function bindRowIn(env: Env, left: syntax.Expr, values: readonly syntax.Expr[], span: Span): Expr {
  const other = values.find((value) => !rowMembers(value))
  if (other) {
    const help = 'Write each row out, or use IN (SELECT …) over unnest or JSON_TABLE.'
    throw new CompileError('unsupported-row', 'A row can be looked for only among rows.', other.span, help)
  }
  if (isVolatile(bindExpr(env, left))) {
    const message = 'This row holds a volatile function, which would run once for each row of the list.'
    throw new CompileError('unsupported-row', message, left.span, 'Compute it in a subquery.')
  }
  const tests = values.map((right) => bindCompare(env, { kind: 'compare', op: '=', left, right, span }))
  if (!onMysql(env) || !mixesNumbers(env, tests)) return junction('or', tests)
  return { kind: 'in', arg: bindExpr(env, left), values: values.map((value) => bindExpr(env, value)) }
}

/** MariaDB compares a whole column of the list as numbers if one of its values is a number. */
function mixesNumbers(env: Env, tests: readonly Expr[]): boolean {
  const rows = tests.map((test) => conjuncts(test).flatMap((pair) => (pair.kind === 'compare' ? [pair.right] : [])))
  // Parameters get their types from the comparisons.
  if (env.context.params.length === 0 && env.tally.params.size > 0) return false
  const isText = (value: Expr): boolean =>
    value.kind === 'literal' ? value.type === 'string' : typeOf(value).kind === 'text'
  return (rows[0] ?? []).some((_, index) => {
    const values = rows.flatMap((row) => row[index] ?? [])
    return values.some(isText) && values.some((value) => familyOf(value) === 'number')
  })
}

function pairUp(
  lefts: readonly syntax.Expr[],
  rights: readonly syntax.Expr[],
  span: Span,
): [syntax.Expr, syntax.Expr][] {
  if (lefts.length !== rights.length || lefts.length === 0) {
    const message = `A row of ${lefts.length} values is compared with a row of ${rights.length}.`
    throw new CompileError('column-count', message, span, 'Give both rows the same number of values.')
  }
  // PostgreSQL takes NULLs in an inner row to be equal, which a comparison of that row alone does not.
  const nested = [...lefts, ...rights].find(rowMembers)
  if (nested) throw new CompileError('unsupported-row', 'A compared row holds another row.', nested.span, 'Flatten it.')
  return lefts.flatMap((left, index) => (rights[index] ? [[left, rights[index]]] : []))
}

function junction(kind: 'and' | 'or', args: readonly Expr[]): Expr {
  return args.length === 1 && args[0] ? args[0] : { kind, args }
}

export function unevenRows(span: Span): CompileError {
  const help = 'Give every row the same number of values.'
  return new CompileError('column-count', 'The rows of VALUES differ in length.', span, help)
}
