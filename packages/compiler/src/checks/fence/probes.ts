import type { ErrorRules } from '../../dialect.ts'
import { and, apply, caseWhen, column, compare, newSourceId, number, querySource, select } from '../../sql/build.ts'
import { isProbed } from '../../sql/can-fail.ts'
import type { Expr, Param, Query, Source } from '../../sql/tree.ts'
import { INTEGER } from '../../sql/types.ts'
import { parts } from '../../sql/walk.ts'
import type { Rows } from '../model.ts'

/**
 * A probe is a condition that evaluates some values on all of some rows, and is then TRUE. Where a planner would have
 * evaluated them or not as hidden rows led it, the probe makes their error certain.
 */
export function probe(values: readonly Expr[], { from, facts }: Rows, { evaluate }: ErrorRules): Expr {
  const counts = values.map((value) => count(caseWhen(evaluate(value), number(1))))
  const items = [{ name: 'evaluated', expr: counts.length > 0 ? counts.reduce(sum) : count(number(1)) }]
  if (from || facts.length > 0) return isCount({ kind: 'scalar', query: select(items, from, facts) })
  // A server is free to skip a term of `x OR TRUE`, but not the test of a CASE.
  return and(values.map((value) => isCount(choice(evaluate(value)))))
}

const OWN = { harmless: true, nulls: 'never' } as const
const count = (value: Expr): Expr => apply('count', ['COUNT(', ')'], [value], INTEGER, { ...OWN, scope: 'aggregate' })
const sum = (left: Expr, right: Expr): Expr => apply('+', ['(', ' + ', ')'], [left, right], INTEGER, OWN)
const choice = (when: Expr): Expr => apply('choice', ['(CASE WHEN ', ' THEN 1 ELSE 0 END)'], [when], INTEGER, OWN)
const isCount = (value: Expr): Expr => compare(value, '>=', number(0))

export function probeSource(source: Source, errors: ErrorRules, names = source.columns.map(({ name }) => name)): Expr {
  return probe(
    names.map((name) => column(source, name)),
    { from: source, facts: [] },
    errors,
  )
}

/** The probes that a node's own marks ask for. */
export function probesOf(node: Expr, errors: ErrorRules, fenced: (query: Query) => Query): Expr[] {
  const queries = parts(node).queries.filter(isProbed)
  return [
    ...queries.map((query) => probeSource(querySource(fenced(query), 'probed'), errors)),
    ...(isProbed(node) ? [node.kind === 'param' ? probeList(node, errors) : probe([node], { facts: [] }, errors)] : []),
  ]
}

function probeList(list: Param, errors: ErrorRules): Expr {
  const columns = [{ name: 'value', type: list.type.element ?? list.type }]
  return probeSource({ kind: 'list', id: newSourceId(), alias: 'listed', columns, list }, errors)
}
