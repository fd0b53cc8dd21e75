import type { Span } from '../diagnostics.ts'
import type { SqlType } from '../schema/model.ts'
import type { Comparison, Grouping, Literal, Lock, Operation, Ordering } from '../sql/tree.ts'

/**
 * What each dialect's parser gives: the shapes of sql/tree.ts, with names not yet resolved. Names are as the server
 * sees them, so PostgreSQL's unquoted ones are already in lower case.
 */
export type Statement = Query | Insert | Update | Delete

export type Expr = { readonly span: Span } & (
  | Literal
  | { readonly kind: 'param'; readonly index: number }
  /** `a`, `t.a`, `s.t.a`; also a whole row, an output name and `caller`, which must not be `quoted`. */
  | { readonly kind: 'name'; readonly path: readonly string[]; readonly quoted: boolean }
  /** `*` or `t.*`: columns in a select list, and a whole row anywhere else. */
  | { readonly kind: 'star'; readonly path: readonly string[] }
  | { readonly kind: 'and' | 'or'; readonly args: readonly Expr[] }
  | { readonly kind: 'not'; readonly arg: Expr }
  | { readonly kind: 'compare'; readonly op: Comparison; readonly left: Expr; readonly right: Expr }
  | { readonly kind: 'is'; readonly test: 'null' | 'true' | 'false'; readonly arg: Expr }
  /** A parameter alone in `values` is a list. `written` is the `= ANY (ARRAY[…])` that this may stand for. */
  | { readonly kind: 'in'; readonly arg: Expr; readonly values: readonly Expr[]; readonly written?: Expr }
  /** `= ANY (array parameter)`. */
  | { readonly kind: 'in-list'; readonly arg: Expr; readonly list: Expr & { readonly kind: 'param' } }
  /** The form `CASE x WHEN …` is an `apply`, which evaluates x once. */
  | { readonly kind: 'case'; readonly branches: readonly Branch[]; readonly otherwise?: Expr }
  | { readonly kind: 'exists'; readonly query: Query }
  | { readonly kind: 'scalar'; readonly query: Query; readonly array?: true }
  | {
      readonly kind: 'quantified'
      readonly op: Exclude<Comparison, 'same'>
      readonly quantifier: 'any' | 'all'
      readonly left: readonly Expr[]
      readonly query: Query
    }
  /** `type` is given where the syntax fixes it, as a cast does. */
  | { readonly kind: 'apply'; readonly operation: Operation; readonly args: readonly Expr[]; readonly type?: SqlType }
  | { readonly kind: 'can-read'; readonly path: readonly string[] }
  /** MySQL's `VALUES(column)` in an upsert. */
  | { readonly kind: 'proposed'; readonly column: string }
  /** The keyword, as a value of INSERT or SET. */
  | { readonly kind: 'default' }
)

export interface Branch {
  readonly when: Expr
  readonly result: Expr
}

export interface Name {
  readonly name: string
  readonly span: Span
}

export type Query = Select | SetOperation | Values

interface QueryBase {
  readonly span: Span
  readonly with?: With
  readonly orderBy: readonly Ordering<Expr>[]
  readonly limit?: Expr
  readonly offset?: Expr
  readonly withTies?: true
}

export interface With {
  readonly recursive: boolean
  readonly ctes: readonly Cte[]
}

export interface Cte extends Name {
  readonly columns?: readonly string[]
  readonly query: Query
  readonly materialized?: boolean
}

export interface Select extends QueryBase {
  readonly kind: 'select'
  readonly distinct?: true | readonly Expr[]
  readonly items: readonly Item[]
  /** Commas are inner joins with no condition. */
  readonly from?: From
  readonly where?: Expr
  readonly groupBy: readonly Grouping<Expr>[]
  readonly having?: Expr
  readonly lock?: Omit<Lock, 'of'> & { readonly of: readonly Name[] }
}

export interface SetOperation extends QueryBase {
  readonly kind: 'set-operation'
  readonly op: 'union' | 'intersect' | 'except'
  readonly all: boolean
  readonly left: Query
  readonly right: Query
}

export interface Values extends QueryBase {
  readonly kind: 'values'
  /** What the server calls the columns. */
  readonly names: readonly string[]
  readonly rows: readonly (readonly Expr[])[]
}

export interface Item {
  readonly expr: Expr
  /** What the server calls the result column: its alias, or the name that it makes up. Unused for a `star`. */
  readonly name: string
  readonly aliased: boolean
}

export interface Alias {
  readonly name: string
  readonly columns?: readonly string[]
}

export type From = TableRef | Subquery | FunctionRef | Join

/** A table, view or CTE. */
export interface TableRef {
  readonly kind: 'table'
  readonly span: Span
  readonly path: readonly string[]
  readonly alias?: Alias
}

export interface Subquery {
  readonly kind: 'query'
  readonly span: Span
  readonly query: Query
  readonly lateral: boolean
  readonly alias?: Alias
}

export interface FunctionRef {
  readonly kind: 'function'
  readonly span: Span
  readonly call: Expr & { readonly kind: 'apply' }
  readonly alias: string
  /** The ordinality too. */
  readonly columns: readonly FunctionColumn[]
  /** The alias's names for the leading columns. */
  readonly renames?: readonly string[]
  readonly ordinality: boolean
}

export interface FunctionColumn {
  readonly name: string
  readonly type?: SqlType
  /** It is the result of this operation on a slice of the call's arguments. A row gives a column for each field. */
  readonly resultOf?: { readonly operation: Operation; readonly args: readonly [start: number, end: number] }
}

export interface Join {
  readonly kind: 'join'
  readonly span: Span
  readonly type: 'inner' | 'left' | 'right' | 'full'
  readonly left: From
  readonly right: From
  readonly on?: Expr
  readonly using?: readonly Name[] | 'natural'
}

interface WriteBase {
  readonly span: Span
  readonly with?: With
  readonly returning?: readonly Item[]
}

export interface Assignment {
  /** `column`, or on MySQL `table.column`. */
  readonly path: readonly string[]
  readonly span: Span
  readonly value: Expr
}

export interface Insert extends WriteBase {
  readonly kind: 'insert'
  readonly table: TableRef
  /** Absent where the statement lists none. */
  readonly columns?: readonly Name[]
  /** DEFAULT VALUES is `values` with one empty row. */
  readonly rows: Query
  readonly conflict?: Conflict
}

export interface Conflict {
  readonly span: Span
  readonly columns?: readonly Name[]
  readonly constraint?: Name
  /** The name of the proposed row: `excluded`, or MySQL's row alias. */
  readonly excluded?: string
  readonly assignments: readonly Assignment[]
  readonly where?: Expr
}

interface Matching extends WriteBase {
  /** Every table of the statement, the target too. */
  readonly from: From
  /** The target's alias or name. Absent in a MySQL UPDATE, where the assignments tell. */
  readonly target?: Name
  readonly where?: Expr
  readonly orderBy: readonly Ordering<Expr>[]
  readonly limit?: Expr
}

export interface Update extends Matching {
  readonly kind: 'update'
  readonly assignments: readonly Assignment[]
}

export interface Delete extends Matching {
  readonly kind: 'delete'
}
