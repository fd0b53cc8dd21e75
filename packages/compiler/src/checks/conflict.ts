import { CompileError } from '../diagnostics.ts'
import type { ProcedureWriter } from '../dialect.ts'
import type { HeldRows } from '../plan.ts'
import { columnOf, keysOf } from '../schema/lookup.ts'
import { and, column, compare, crossJoin, NULL, or, select } from '../sql/build.ts'
import { substitute } from '../sql/references.ts'
import { mentions } from '../sql/shape.ts'
import type { Conflict, Insert } from '../sql/statement.ts'
import type { Expr, TableSource } from '../sql/tree.ts'
import { computedFrom, holdMatched, knownValues, originsOf, updatedOrigin, type Cells, type Held } from './held-rows.ts'
import type { Requirement, Rows } from './model.ts'
import { begin, type Context } from './progress.ts'
import { ALL_STABLE, factOf, isStable } from './stability.ts'
import { usesOf } from './uses.ts'
import { checkChange, checkOnCells, columnsIn, readByChange, requireOn, wantedBy, type Change } from './write-rules.ts'

/** What must hold of the stored rows that an upsert meets. See `ConflictTests`. */
export interface CheckedConflict {
  readonly reads: readonly Requirement[]
  readonly rows?: HeldRows
  readonly writes: readonly Requirement[]
  /** The rows that the requirements refer to and do not bind, where the upsert itself tests them. */
  readonly free: readonly TableSource[]
  readonly computes: boolean
}

export function arbiters({ table }: TableSource, { columns }: Conflict): (readonly string[])[] {
  return columns ? [columns] : keysOf(table).map((key) => key.columns)
}

/** Whether a stored row of `target` collides with a proposed one. */
export function collides(target: TableSource, conflict: Conflict, next: Cells): Expr {
  const agree = (name: string): Expr => compare(column(target, name), '=', next(name) ?? NULL)
  return or(arbiters(target, conflict).map((key) => and(key.map(agree))))
}

/** The cells of the proposed rows that `checkConflict` and the procedure ask for. */
export function proposedCellsOf({ target, conflict }: Insert, { testsRowMet }: ProcedureWriter): string[] {
  if (!conflict?.assignments.length) return []
  const values = conflict.assignments.flatMap(({ value }) => (value === 'default' ? [] : [value]))
  const keys = arbiters(target, conflict).flat()
  const computed = keys.find((name) => columnOf(target.table, name).generated === 'computed')
  if (testsRowMet) return computed ? [] : keys
  if (!computed) return [...keys, ...columnsIn([...values, ...conflict.where], conflict.excluded.id)]
  const message = `This upsert can meet a row by the computed column ${computed}.`
  throw new CompileError('unsupported', message, target.span, 'Use an UPDATE and an INSERT.')
}

export function checkConflict(
  insert: Insert,
  written: Held,
  context: Context,
  writer: ProcedureWriter,
): CheckedConflict | undefined {
  const { target, conflict } = insert
  if (!conflict?.assignments.length) return undefined
  const { access } = context
  const { excluded } = conflict
  const met: Rows = writer.testsRowMet
    ? { facts: [] }
    : { from: crossJoin([written.rows.source, target]), facts: [collides(target, conflict, written.next)] }
  const proposed: Cells = writer.testsRowMet ? (name) => column(excluded, name) : written.next
  const old: Cells = (name) => column(target, name)

  const used = [...readByChange(insert, conflict.assignments, context, writer.countsChanges), ...conflict.where]
  const { needs, subqueries } = usesOf(used, { ...begin(context), tables: new Map([[target.id, target]]) })
  const read = [access.row(target.table), ...needs.map((need) => need.permission)]
  const reads = [
    ...requireOn(insert, { rows: met, old, next: old }, read, 'the rows met'),
    ...subqueries.flatMap(({ query }) =>
      checkOnCells(query, met, new Map(writer.testsRowMet ? [] : [[excluded.id, proposed]]), context),
    ),
  ]

  // The statement computes these a second time, so a check can use them only if both agree.
  const known = (expr: Expr): Expr | undefined => {
    const given = substitute(expr, (cell) =>
      cell.kind === 'column' && cell.source === excluded.id ? proposed(cell.column) : undefined,
    )
    return isStable(given, ALL_STABLE) && (writer.testsRowMet || !mentions(given, excluded.id)) ? given : undefined
  }
  const facts = conflict.where.flatMap((conjunct) => known(factOf(conjunct, ALL_STABLE) ?? conjunct) ?? [])
  const values = new Map(
    [...knownValues(insert, conflict.assignments, context.cells)].flatMap(([name, value]) => {
      const found = known(value)
      return found ? [[name, found] as const] : []
    }),
  )
  const permissions = conflict.assignments.map((each) => access.cell(target.table, each.column, 'update'))
  const wanted = wantedBy(insert, permissions, context)
  const rows = { ...met, facts: [...met.facts, ...facts] }
  const origins = originsOf(target.table, wanted.next, context.cells, (cell) =>
    updatedOrigin(cell, conflict.assignments, values),
  )
  const next: Cells = (name) => {
    const [cell, origin, value] = [columnOf(target.table, name), origins.get(name), values.get(name)]
    if (value) return context.cells.convert(value, cell.type, 'assigned')
    return origin === 'computed'
      ? computedFrom(cell, target.table, next, context.cells)
      : origin === 'old'
        ? old(name)
        : undefined
  }
  const needsHolding = [...origins].some(([name, origin]) => origin !== 'unknown' && !next(name))
  const needed = new Map([...values].filter(([name]) => origins.has(name)))
  const held =
    needsHolding &&
    holdMatched(select([], rows.from, rows.facts), insert, conflict.assignments, needed, wanted, context.cells)
  const change: Change = held ? { ...held, rows: { from: held.rows.source, facts: [] } } : { rows, old, next }
  const writes = checkChange(insert, change, permissions, 'the rows met', context)
  if (reads.length + writes.length === 0) return undefined
  return {
    reads: reads.map(unlessMet),
    ...(held && { rows: held.rows }),
    writes: writes.map(unlessMet),
    free: writer.testsRowMet ? [target, excluded] : [],
    computes: [...origins.values()].includes('computed'),
  }
}

/** A role without these rules may still run the statement, as long as it meets no row. */
const unlessMet = (requirement: Requirement): Requirement => ({ ...requirement, closed: undefined })
