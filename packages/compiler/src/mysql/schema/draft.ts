import { CompileError, didYouMean } from '../../diagnostics.ts'
import type { Name } from '../../query/syntax.ts'
import type { ForeignKey, SchemaFunction, Trigger, View } from '../../schema/model.ts'
import { Cursor } from '../parse/cursor.ts'
import type { DataType } from '../parse/data-type.ts'
import type { Coding } from '../sql-types.ts'

/** The schema while statements are applied to it. It changes in place, so a key follows its renamed column. */
export interface Draft {
  readonly tables: Map<string, TableDraft>
  readonly views: Map<string, View>
  readonly functions: Map<string, SchemaFunction>
  /** The text of each procedure, under its lower-case id. */
  readonly procedures: Map<string, string>
  /** Temporary tables, sequences, and tables whose fault is already reported. Statements about them are skipped. */
  readonly ignored: Set<string>
  /** The defaults that each database was given. */
  readonly codings: Map<string | undefined, Coding>
  /** The name of the database that holds the procedures: the first that the script uses. */
  home?: string
  current?: string
  engine: string
}

export interface ObjectName {
  readonly id: string
  readonly schema?: string
  readonly name: string
}

export interface TableDraft {
  title: ObjectName
  columns: ColumnDraft[]
  indexes: IndexDraft[]
  foreignKeys: ForeignKeyDraft[]
  checks: CheckDraft[]
  triggers: Trigger[]
  coding: Coding
  engine: string
  /** The ids of the tables that a MERGE table is made of. */
  union?: readonly string[]
  /** Set once a skipped statement may have removed its constraints. */
  doubted?: true
}

export interface ColumnDraft {
  name: string
  definition: ColumnDefinition
}

export interface ColumnDefinition {
  type: DataType
  notNull?: boolean
  default?: string
  generated?: 'identity' | 'computed'
  computedAs?: Formula
  stored?: true
  /** A CHECK that is written on the column. */
  check?: Formula
  updatesItself?: true
  invisible?: boolean
}

/** An expression's SQL, token by token. A token that may be a column has its `name`, so that it can be renamed. */
export type Formula = readonly { readonly text: string; readonly name?: string }[]

export interface CheckDraft {
  readonly name: string
  formula: Formula
}

export interface IndexDraft {
  name: string
  /** `search` is FULLTEXT, SPATIAL and VECTOR. `implied` is made for a foreign key, and yields to a better one. */
  readonly kind: 'primary' | 'unique' | 'plain' | 'search' | 'implied'
  /** A part that is an expression has no column. A part is not `whole` where only a prefix counts. */
  parts: readonly { readonly column?: ColumnDraft; readonly whole: boolean }[]
}

export interface ForeignKeyDraft {
  name: string
  readonly columns: readonly ColumnDraft[]
  /** The target need not exist yet, so it is kept by name. No `references` means its primary key. */
  table: string
  references: readonly string[]
  readonly cascades: ForeignKey['cascades']
  /** Whether a server may have read it and thrown it away. */
  readonly ignorable: boolean
}

/** In DDL a double-quoted name can only come from ANSI_QUOTES, under which some dumps are made. */
export class DdlCursor extends Cursor {
  override get atName(): boolean {
    return super.atName || this.text[this.peek().start] === '"'
  }
}

export const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

export function parseObjectName(cursor: Cursor, draft: Draft): ObjectName & Name {
  const start = cursor.peek()
  const [name = '', database = draft.current] = cursor.path().toReversed()
  const span = cursor.spanFrom(start)
  if (database === undefined || database === draft.home) return { id: name, name, span }
  return { id: `${database}.${name}`, schema: database, name, span }
}

export const titleOf = ({ id, schema, name }: ObjectName): ObjectName => ({ id, ...(schema && { schema }), name })

export function tableNamed(draft: Draft, { id, span }: ObjectName & Name): TableDraft {
  const table = draft.tables.get(id)
  if (table) return table
  const help = didYouMean(id, draft.tables.keys()) ?? 'Put the statement that creates it before this one.'
  throw new CompileError('unknown-table', `There is no table "${id}" at this point.`, span, help)
}

export function findColumn(table: TableDraft, name: string): ColumnDraft | undefined {
  return table.columns.find((column) => sameName(column.name, name))
}

export function columnNamed(table: TableDraft, { name, span }: Name): ColumnDraft {
  const column = findColumn(table, name)
  if (column) return column
  const names = table.columns.map((each) => each.name)
  const help = didYouMean(name, names) ?? 'Put the statement that adds it before this one.'
  throw new CompileError('unknown-column', `"${table.title.id}" has no column "${name}" at this point.`, span, help)
}

/** Passes the rest of one item in a list. */
export function skipItem(cursor: Cursor): void {
  while (!cursor.done && !cursor.at(',', ')')) cursor.skip()
}
