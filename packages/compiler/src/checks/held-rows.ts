import { CompileError } from '../diagnostics.ts'
import type { CellRules } from '../dialect.ts'
import type { HeldRows } from '../plan.ts'
import { columnOf } from '../schema/lookup.ts'
import type { Column, Table } from '../schema/model.ts'
import { apply, column, newSourceId, NULL, number, querySource, select } from '../sql/build.ts'
import type { Assigned, Assignment, Insert, Write } from '../sql/statement.ts'
import type { Cte, CteSource, Expr, Item, Query, Select } from '../sql/tree.ts'
import { resultExprs, resultNames, sharedType } from '../sql/types.ts'

/** A cell of each row. Undefined where it is not known, as with a counter that the database has yet to give. */
export type Cells = (column: string) => Expr | undefined

/** The cells that rules read: of the row as it was, and as it will be. */
export interface Wanted {
  readonly old: readonly string[]
  readonly next: readonly string[]
}

/** Rows that a procedure holds, as a source that checks can range over. Only the wanted cells may be asked for. */
export interface Held {
  readonly rows: HeldRows
  readonly old: Cells
  readonly next: Cells
}

/** Where a new cell comes from. A `computed` one is made by the server's own expression from other new cells. */
type Origin = 'value' | 'old' | 'computed' | 'unknown'

/** The origin of each wanted cell and of those that it is computed from, inputs first. */
export function originsOf(
  table: Table,
  wanted: readonly string[],
  cells: CellRules,
  own: (cell: Column) => Origin,
): Map<string, Origin> {
  const origins = new Map<string, Origin>()
  const visit = (name: string, path: readonly string[]): Origin => {
    const cell = columnOf(table, name)
    const found = origins.get(name) ?? (path.includes(name) ? 'unknown' : own(cell))
    if (found !== 'computed' || origins.has(name)) return note(name, found)
    const inputs = cells.inputs(cell, table).map((input) => visit(input, [...path, name]))
    if (inputs.includes('unknown') || (cell.generated && !cell.computedAs)) return note(name, 'unknown')
    return note(name, inputs.length > 0 && inputs.every((input) => input === 'old') ? 'old' : 'computed')
  }
  const note = (name: string, origin: Origin): Origin => origins.set(name, origin) && origin
  for (const name of wanted) visit(name, [])
  return origins
}

/** Undefined where the database gives the value only as it writes the row. */
function valueOf(value: Assigned, cell: Column, table: Table, cells: CellRules): Expr | undefined {
  if (value !== 'default') return value
  if (cell.generated === 'computed' || (cell.generated && !cell.default) || cells.inputs(cell, table).length > 0)
    return undefined
  return cell.default
    ? apply('default', [`(${cell.default})`], [], cell.type, { stability: 'volatile', nulls: 'maybe' })
    : NULL
}

/** By column, the value that an assignment gives it. */
export function knownValues(
  { target: { table } }: Write,
  assignments: readonly Assignment[],
  cells: CellRules,
): Map<string, Expr> {
  return new Map(
    assignments.flatMap(({ column: name, value }) => {
      const cell = columnOf(table, name)
      const known = value === 'default' && cell.generated ? undefined : valueOf(value, cell, table, cells)
      return known ? [[name, known]] : []
    }),
  )
}

/** The origin of a cell in a stored row that is updated. `values` has what is known of the assignments. */
export function updatedOrigin(
  cell: Column,
  assignments: readonly Assignment[],
  values: ReadonlyMap<string, Expr>,
): Origin {
  if (values.has(cell.name)) return 'value'
  if (cell.generated === 'computed') return 'computed'
  return cell.updatesItself || assignments.some((each) => each.column === cell.name) ? 'unknown' : 'old'
}

/** The stored rows of `target` that `matched` finds, each with the new `values` of an update. */
export function holdMatched(
  matched: Select,
  { kind, target }: Write,
  assignments: readonly Assignment[],
  values: ReadonlyMap<string, Expr>,
  wanted: Wanted,
  cells: CellRules,
): Held {
  const { table } = target
  const origins = originsOf(table, wanted.next, cells, (cell) =>
    kind === 'delete' ? 'old' : updatedOrigin(cell, assignments, values),
  )
  // A cell that keeps its value is held once, under the name that a computed column's expression knows it by.
  const kept = [...origins].flatMap(([name, origin]) => (origin === 'old' ? [name] : []))
  const olds = [...new Set(wanted.old)].filter((name) => !kept.includes(name))
  const oldName = (name: string): string =>
    kept.includes(name) ? name : `securesql_old_${table.columns.findIndex((each) => each.name === name) + 1}`
  const items: Item[] = [
    ...[...kept, ...olds].map((name) => ({ name: oldName(name), expr: column(target, name) })),
    ...[...values].map(([name, value]) => ({ name, expr: cells.hold(value, columnOf(table, name)) })),
    ...placeholders(table, origins, cells),
  ]
  const query = { ...matched, items: items.length > 0 ? items : [{ name: 'securesql_row', expr: number(1) }] }
  const held = hold(query, table, [...values.keys()], origins, cells)
  const read = new Map([...held.rows.read, ...olds.map((name) => [oldName(name), name] as const)])
  return { ...held, rows: { ...held.rows, read }, old: (name) => column(held.rows.source, oldName(name)) }
}

/** The rows that an insert proposes, with the defaults of the wanted cells filled in. */
export function holdProposed(insert: Insert, wanted: readonly string[], cells: CellRules): Held {
  const { table } = insert.target
  const given = givenColumns(insert)
  const fallback = (cell: Column): Expr | undefined => valueOf('default', cell, table, cells)
  const origins = originsOf(table, wanted, cells, (cell) => {
    if (given.includes(cell.name) || fallback(cell)) return 'value'
    return cell.generated === 'identity' ? 'unknown' : 'computed'
  })
  const needed = [
    ...new Set([...given, ...[...origins].flatMap(([name, origin]) => (origin === 'value' ? [name] : []))]),
  ]
  const columns =
    needed.length > 0
      ? needed
      : table.columns
          .filter(fallback)
          .slice(0, 1)
          .map(({ name }) => name)
  const itemsOf = (row: readonly Assigned[]): Item[] => {
    const values = columns.map((name): Item => {
      const cell = columnOf(table, name)
      const value = valueOf(row[insert.columns.indexOf(name)] ?? 'default', cell, table, cells)
      if (!value && !cell.generated) throw dependentDefault(insert, name)
      return { name, expr: cells.hold(value ?? NULL, cell) }
    })
    const all = [...values, ...placeholders(table, origins, cells)]
    return all.length > 0 ? all : [{ name: 'securesql_row', expr: number(1) }]
  }
  const defaulted = [...origins].flatMap(([name, origin]) =>
    origin === 'computed' && !columnOf(table, name).generated ? [name] : [],
  )
  return hold(proposedRows(insert, itemsOf), table, [...columns, ...defaulted], origins, cells)
}

function proposedRows({ rows }: Insert, itemsOf: (row: readonly Assigned[]) => Item[]): Query {
  if (rows.kind === 'rows') {
    const all = rows.rows.map(itemsOf)
    const names = (all[0] ?? []).map(({ name }) => name)
    return { kind: 'values', ctes: [], orderBy: [], names, rows: all.map((row) => row.map(({ expr }) => expr)) }
  }
  const source = querySource(rows, 'proposed')
  // A string is read as the column's type, which it would not be after a subquery had made it text.
  const written = (name: string, index: number): Expr => {
    const item = rows.kind === 'select' ? rows.items[index]?.expr : undefined
    return item?.kind === 'literal' && item.type === 'string' ? item : column(source, name)
  }
  return select(itemsOf(source.columns.map(({ name }, index) => written(name, index))), source)
}

function dependentDefault({ target }: Insert, name: string): CompileError {
  const message = `The default of ${name} reads other columns, and only some of these rows ask for it.`
  return new CompileError('unsupported', message, target.span, 'Insert those rows with a statement of their own.')
}

/** The columns for which an insert gives a value of its own in some row. */
export function givenColumns({ columns, rows }: Insert): string[] {
  return columns.filter((_, index) => rows.kind !== 'rows' || rows.rows.some((row) => row[index] !== 'default'))
}

/** Room for the cells that the procedure computes in the held rows. To a proof, they may hold anything. */
function placeholders(table: Table, origins: ReadonlyMap<string, Origin>, cells: CellRules): Item[] {
  return [...origins].flatMap(([name, origin]) => {
    const traits = { stability: 'volatile', nulls: 'maybe' } as const
    const expr = apply('computed', ['NULL'], [], columnOf(table, name).type, traits)
    return origin === 'computed' && !cells.compute ? [{ name, expr }] : []
  })
}

function hold(
  query: Query,
  table: Table,
  values: readonly string[],
  origins: ReadonlyMap<string, Origin>,
  cells: CellRules,
): Held {
  const columns = resultNames(query).map((name, index) => ({ name, type: sharedType(resultExprs(query, index)) }))
  const cte: Cte = { id: newSourceId(), name: 'rows', query, recursive: false, materialized: true, held: true, columns }
  const source: CteSource = { kind: 'cte', id: newSourceId(), alias: 'written', cte, columns }
  const isHeld = (name: string): boolean => columns.some((each) => each.name === name)
  const next: Cells = (name) => {
    const [cell, origin] = [columnOf(table, name), origins.get(name)]
    if (!origin) throw new Error(`The cell ${name} was not wanted`)
    if (origin === 'unknown') return undefined
    if (!isHeld(name)) return computedFrom(cell, table, next, cells)
    const kept = column(source, name)
    return kept.type.sql === cell.type.sql ? kept : cells.convert(kept, cell.type, 'assigned')
  }
  const known = [...origins.keys()].filter((name) => origins.get(name) !== 'unknown')
  const converted = known.filter((name) => {
    const { type } = columnOf(table, name)
    return origins.get(name) === 'computed' || (origins.get(name) === 'value' && type.sql !== type.base)
  })
  const rows = {
    cte,
    source,
    values,
    read: new Map(known.filter(isHeld).map((name) => [name, name])),
    computed: known.filter((name) => origins.get(name) === 'computed'),
    foreseen: new Map(converted.map((name) => [name, next(name) ?? NULL])),
  }
  return { rows, old: () => undefined, next }
}

export function computedFrom(cell: Column, table: Table, next: Cells, cells: CellRules): Expr | undefined {
  const inputs = cells.inputs(cell, table).map((name) => [name, next(name)] as const)
  const known = inputs.flatMap(([name, value]) => (value ? [[name, value] as const] : []))
  return known.length === inputs.length ? cells.compute?.(cell, new Map(known)) : undefined
}
