import { sourceInputs } from './references.ts'
import { hasAtMostOneRow } from './shape.ts'
import type { Expr, Query, Source } from './tree.ts'
import { contents, isQuery, parts, type Node } from './walk.ts'

/** Whether this very node, its parts aside, is known to raise no error. A kind that is not listed here can. */
export function isHarmless(expr: Expr): boolean {
  switch (expr.kind) {
    case 'literal':
    case 'param':
    case 'caller':
    case 'column':
    case 'row':
    case 'output':
    case 'can-read':
    case 'and':
    case 'or':
    case 'not':
    case 'is':
    case 'exists':
      return true
    case 'scalar':
      return expr.harmless === true || (!expr.array && hasAtMostOneRow(expr.query))
    default:
      return expr.harmless === true
  }
}

/** A query's own work is to sort, group and page rows, and to bring the values of several to one type. */
export function isHarmlessQuery(query: Query): boolean {
  if (query.harmless) return true
  if (query.kind !== 'select' || query.limit || query.offset) return false
  return !query.distinct && query.groupBy.length + query.orderBy.length === 0
}

export const isProbed = (node: Node): boolean => 'probed' in node && node.probed === true

const known = new WeakMap<Node, boolean>()

/** Whether evaluating a tree might raise an error. What a probe has evaluated before will not. */
export function canFail(node: Node): boolean {
  const found = known.get(node) ?? (!isProbed(node) && failsWithin(node))
  known.set(node, found)
  return found
}

/** Whether it might, were it not probed itself. */
export function failsWithin(node: Node): boolean {
  const { exprs, queries, sources } = parts(node)
  const harmless = isQuery(node) ? isHarmlessQuery(node) : isHarmless(node)
  return !harmless || [...exprs, ...queries].some(canFail) || sources.some(sourceCanFail)
}

const computedInputs = (source: Source): Node[] =>
  source.kind === 'cte' && source.cte.held ? [] : sourceInputs(source)

export const sourceCanFail = (source: Source): boolean => computedInputs(source).some(canFail)

/** Tells whether a stored row might make a tree fail, were it evaluated before its probes. What is `settled` is left out. */
export function failingOnRows(settled: (part: Node) => boolean = () => false): (node: Node) => boolean {
  const answers = new WeakMap<Node, boolean>()
  const within = (node: Node): boolean => {
    const { exprs, queries, sources } = parts(node)
    const own = !isQuery(node) && !isHarmless(node) && contents(node).exprs.some(({ kind }) => kind === 'column')
    return own || [...exprs, ...queries, ...sources.flatMap(computedInputs)].some(fails)
  }
  const fails = (node: Node): boolean => {
    const found = answers.get(node) ?? (!settled(node) && within(node))
    answers.set(node, found)
    return found
  }
  return fails
}
