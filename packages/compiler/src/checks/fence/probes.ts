import type { ErrorRules } from '../../dialect.ts'
import {
  and,
  apply,
  caseWhen,
  column,
  compare,
  isTrue,
  newSourceId,
  number,
  querySource,
  select,
  TRUE,
} from '../../sql/build.ts'
import { isProbed } from '../../sql/can-fail.ts'
import { freeSources } from '../../sql/references.ts'
import { mentions } from '../../sql/shape.ts'
import type { Expr, Param, Query, Source } from '../../sql/tree.ts'
import { INTEGER } from '../../sql/types.ts'
import { parts, sourcesOf } from '../../sql/walk.ts'
import type { Rows } from '../model.ts'

/**
 * A probe is a condition that evaluates some values on all of some rows, and is then TRUE. Where a planner would have
 * evaluated them or not as hidden rows led it, the probe makes their error certain.
 */
export function probe(values: readonly Expr[], { from, facts }: Rows, { evaluate }: ErrorRules): Expr {
  // A server is free to skip a term of `x OR TRUE`, but not the test of a CASE.
  const once = (some: readonly Expr[]): Expr => and(some.map((value) => isCount(choice(evaluate(value)))))
  if (!from && facts.every(isTrue)) return once(values)
  // An aggregate of outer cells alone would belong to the outer query.
  const ids = sourcesOf(from).map(({ id }) => id)
  const outer = values.filter((value) => freeSources(value).size > 0 && !ids.some((id) => mentions(value, id)))
  const own = values.filter((value) => !outer.includes(value))
  const counts = own.map((value) => count(caseWhen(evaluate(value), number(1))))
  const counted = (expr: Expr): Expr => ({ kind: 'scalar', query: select([{ name: 'evaluated', expr }], from, facts) })
  const any = compare(counted(count(number(1))), '>', number(0))
  return and([
    ...(counts.length > 0 || outer.length === 0 ? [isCount(counted(counts.reduce(sum, count(number(1)))))] : []),
    ...(outer.length > 0 ? [caseWhen(any, once(outer), TRUE)] : []),
  ])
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
