import { OLD, SELF } from '../policy/model.ts'
import { columnOf } from '../schema/lookup.ts'
import { and, caseWhen, column, compare, conjuncts, isFalse, isTrue, number } from '../sql/build.ts'
import { fingerprint } from '../sql/fingerprint.ts'
import { freeReferences, substitute } from '../sql/references.ts'
import { mentions } from '../sql/shape.ts'
import { holds } from '../sql/simplify.ts'
import type { Assignment, Write } from '../sql/statement.ts'
import type { Expr, Query, SourceId, TableSource } from '../sql/tree.ts'
import { columnsOfSelf, isClosed, onRow } from './access.ts'
import { approximate } from './approximate.ts'
import type { Cells, Wanted } from './held-rows.ts'
import type { Permission, Requirement, Rows } from './model.ts'
import type { Context } from './progress.ts'
import { checkQuery } from './query.ts'
import { requirement } from './readable.ts'
import { ALL_STABLE, isStable } from './stability.ts'
import { usesOf, type Uses } from './uses.ts'

/** Rows, each with an old and a new state. */
export interface Change {
  readonly rows: Rows
  readonly old: Cells
  readonly next: Cells
}

export function columnsIn(nodes: readonly (Expr | Query)[], source: SourceId): string[] {
  return nodes
    .flatMap(freeReferences)
    .flatMap((cell) => (cell.kind === 'column' && cell.source === source ? [cell.column] : []))
}

/** The cells that `checkChange` asks for. */
export function wantedBy(write: Write, permissions: readonly Permission[], context: Context): Wanted {
  const rules = [...permissions, ...returnedPermissions(write, context)].map(({ expr }) => expr)
  const subqueries = usesOfReturning(write, context).subqueries.map(({ query }) => query)
  return { old: columnsIn(rules, OLD), next: [...columnsIn(rules, SELF), ...columnsIn(subqueries, write.target.id)] }
}

/** The rows must pass these permissions, and what is returned of them must be readable. */
export function checkChange(
  write: Write,
  change: Change,
  permissions: readonly Permission[],
  purpose: string,
  context: Context,
): Requirement[] {
  return [
    ...requireOn(write, change, permissions, purpose),
    ...requireOn(write, change, returnedPermissions(write, context), 'the rows returned'),
    ...usesOfReturning(write, context).subqueries.flatMap(({ query }) =>
      checkOnCells(query, change.rows, new Map([[write.target.id, change.next]]), context),
    ),
  ]
}

function returnedPermissions(write: Write, context: Context): Permission[] {
  if (!write.returning || write.kind === 'delete') return []
  return [
    context.access.row(write.target.table),
    ...usesOfReturning(write, context).needs.map((need) => need.permission),
  ]
}

function usesOfReturning({ returning = [], target }: Write, context: Context): Uses {
  return usesOf(
    returning.map(({ expr }) => expr),
    { context, tables: new Map([[target.id, target]]) },
  )
}

/** What a write reads of the old row: its values, the cells that it returns unchanged, and those that its count compares. */
export function readByChange(
  write: Write,
  assignments: readonly Assignment[],
  context: Context,
  countsChanges: boolean,
): Expr[] {
  const assigned = assignments.map((each) => each.column)
  const { needs } = usesOfReturning(write, context)
  const returned = write.target.columns.filter(({ name }) => {
    const permission = context.access.cell(write.target.table, name)
    const named = (write.returning ?? [])
      .flatMap(({ expr }) => freeReferences(expr))
      .some((cell) => cell.kind === 'row' || (cell.kind === 'column' && cell.column === name))
    return named && !assigned.includes(name) && needs.some((need) => need.permission === permission)
  })
  return [
    ...assignments.flatMap(({ value }) => (value === 'default' ? [] : [value])),
    ...[...returned.map(({ name }) => name), ...(countsChanges ? assigned : [])].map((name) =>
      column(write.target, name),
    ),
  ]
}

/** Checks a subquery for each row, with the cells that it refers to replaced by their values. */
export function checkOnCells(
  query: Query,
  rows: Rows,
  cells: ReadonlyMap<SourceId, Cells>,
  context: Context,
): readonly Requirement[] {
  const resolved = substitute({ kind: 'exists', query }, (cell) => {
    const value = cell.kind === 'column' ? cells.get(cell.source)?.(cell.column) : undefined
    return value && isStable(value, ALL_STABLE) ? value : undefined
  })
  if (resolved.kind !== 'exists' || freeReferences(query).length === 0) return checkQuery(query, context)
  const ids = new Set(freeReferences(resolved).map(({ source }) => source))
  const unstable = { ...ALL_STABLE, sources: new Set([...ids].filter((id) => cells.has(id))) }
  return checkQuery(resolved.query, { ...context, outer: [{ rows, ids }], unstable })
}

export function requireOn(
  write: Write,
  change: Change,
  permissions: readonly Permission[],
  purpose: string,
): Requirement[] {
  const required = new Set<string>()
  const isNew = (conjunct: Expr): boolean => required.size < required.add(fingerprint(conjunct)).size
  return permissions.flatMap((permission): Requirement[] => {
    const expr = isClosed(permission) ? permission.expr : and(conjuncts(permission.expr).filter(isNew))
    if (isTrue(expr)) return []
    const rule = ruleOn(write.target, expr, change)
    const unknown = isFalse(holds(rule)) ? columnsOfSelf(expr).find((name) => !change.next(name)) : undefined
    const demand = { kind: 'check', scopes: [change.rows], rule } as const
    return [
      requirement([permission], purpose, {
        demand,
        span: write.target.span,
        ...(unknown && { unknown, closed: permission }),
      }),
    ]
  })
}

/** A cell that is not known before the write may hold anything, and the rule must hold regardless. */
function ruleOn(target: TableSource, original: Expr, { old, next }: Change): Expr {
  const using = (cells: Cells): Expr => {
    const resolve = (atom: Expr): Expr | undefined => {
      const resolved = onRow(atom, (cell) => cells(cell.column) ?? cell)
      return mentions(resolved, SELF) ? undefined : resolved
    }
    return onRow(approximate(original, SELF, 'lower', resolve), (cell) => old(cell.column) ?? cell, OLD)
  }
  const rule = using(next)
  // MySQL replaces a NULL or a 0 in an AUTO_INCREMENT column.
  const counter = columnsOfSelf(original).find(
    (name) => columnOf(target.table, name).generated === 'identity' && !columnOf(target.table, name).default,
  )
  const given = counter && !old(counter) && next(counter)
  if (!given) return rule
  return caseWhen(
    compare(given, '<>', number(0)),
    rule,
    using((name) => (name === counter ? undefined : next(name))),
  )
}
