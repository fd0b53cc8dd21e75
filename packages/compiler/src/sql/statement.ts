import type { Cte, Expr, Item, Query, Select, TableSource } from './tree.ts'

export type Statement = Read | Write
export type Write = Insert | Update | Delete

export interface Read {
  readonly kind: 'read'
  readonly query: Query
}

interface WriteBase {
  readonly ctes: readonly Cte[]
  readonly target: TableSource
  /** Its references to `target` mean the row as written, or as deleted. */
  readonly returning?: readonly Item[]
}

/** `'default'` is the keyword DEFAULT. */
export type Assigned = Expr | 'default'

export interface Assignment {
  readonly column: string
  readonly value: Assigned
}

export interface Insert extends WriteBase {
  readonly kind: 'insert'
  /** One for each value of a row. Empty, with one empty row, for DEFAULT VALUES. */
  readonly columns: readonly string[]
  readonly rows: { readonly kind: 'rows'; readonly rows: readonly (readonly Assigned[])[] } | Query
  readonly conflict?: Conflict
}

export interface Conflict {
  /** The arbiter's columns. Absent for any unique key, as always on MySQL. */
  readonly columns?: readonly string[]
  /** The arbiter's name, where other keys have the same columns. */
  readonly constraint?: string
  /** The proposed row: `excluded.x` on PostgreSQL, `VALUES(x)` on MySQL. `target` is the stored row. */
  readonly excluded: TableSource
  /** Empty for DO NOTHING. */
  readonly assignments: readonly Assignment[]
  readonly where: readonly Expr[]
}

export interface Update extends WriteBase {
  readonly kind: 'update'
  /** The rows to write: a select with no items, whose FROM holds `target` outside any optional side. */
  readonly matched: Select
  /** Every value is computed from the old row. */
  readonly assignments: readonly Assignment[]
}

export interface Delete extends WriteBase {
  readonly kind: 'delete'
  readonly matched: Select
}
