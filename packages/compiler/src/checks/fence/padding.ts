import { and, column, is, or } from '../../sql/build.ts'
import { flatten, type Part } from '../../sql/joins.ts'
import type { Expr, From, TableSource } from '../../sql/tree.ts'
import { sourcesOf } from '../../sql/walk.ts'
import { ALL_STABLE, factOf } from '../stability.ts'

/** What the checks took from these conjuncts. To evaluate anything else twice could change the result. */
export function factsOf(conjuncts: readonly Expr[]): Expr[] {
  return conjuncts.flatMap((conjunct) => factOf(conjunct, ALL_STABLE) ?? [])
}

/**
 * Conditions that hold on every row of an outer join: each side is padded with NULLs, or passed its ON. A planner may
 * turn that join into an inner one and evaluate later terms ahead of the ON, so what can fail must wait for these.
 */
export function joinedOrPadded(part: Part): Expr[] {
  switch (part.kind) {
    case 'source':
      return []
    case 'optional':
      return onSide(part.from, part.on)
    case 'full':
      return [part.from.left, part.from.right].flatMap((side) => onSide(side, []))
  }
}

function onSide(side: From, on: readonly Expr[]): Expr[] {
  const { parts, conjuncts } = flatten(side)
  const joined = [...factsOf([...conjuncts, ...on]), ...parts.flatMap(joinedOrPadded)]
  // A subquery is checked by itself, so only a table can have rows that its ON hides.
  const tables = sourcesOf(side).filter((source) => source.kind === 'table')
  return joined.length > 0 && tables.length > 0 ? [or([and(tables.flatMap(padded)), and(joined)])] : []
}

/** On MySQL, a zero date IS NULL even where the column forbids NULL. */
export function padded(source: TableSource): Expr[] {
  const { columns } = source.table
  const marker = columns.find(({ nullable, type }) => !nullable && type.kind !== 'date' && type.kind !== 'timestamp')
  return (marker ? [marker] : columns).map(({ name }) => is(column(source, name), 'null'))
}
