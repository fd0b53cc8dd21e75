import { CompileError } from '../../diagnostics.ts'
import type { Name } from '../../query/syntax.ts'
import { type Cursor, unsupported } from '../parse/cursor.ts'
import { codingNamed, inheriting, parseCoding } from '../parse/data-type.ts'
import type { Coding } from '../sql-types.ts'
import { type ColumnClause, parseColumn } from './column.ts'
import { type ColumnDefinition, type ColumnDraft, columnNamed, type Draft, findColumn } from './draft.ts'
import { type ObjectName, parseObjectName, type TableDraft, tableNamed, titleOf } from './draft.ts'
import { addKeys, atConstraint, type KeyClause, parseConstraint } from './key.ts'

export function createTable(cursor: Cursor, draft: Draft, replace: boolean): void {
  const ifMissing = cursor.accept('IF NOT EXISTS')
  const title = parseObjectName(cursor, draft)
  if (ifMissing && draft.tables.has(title.id)) return
  if (!replace && draft.tables.has(title.id)) throw alreadyThere('table', title)
  // Should the definition be faulty, the statements that build on it are not reported as well.
  draft.ignored.add(title.id)
  const table = cursor.accept('LIKE', '( LIKE') ? copyTable(cursor, draft, title) : defineTable(cursor, draft, title)
  draft.ignored.delete(title.id)
  draft.views.delete(title.id)
  draft.tables.set(title.id, table)
}

export function alreadyThere(what: string, { name, span }: Name): CompileError {
  const help = 'Check that the schema does not list a file twice, or both a dump and its migrations.'
  return new CompileError('invalid-schema', `The ${what} "${name}" already exists at this point.`, span, help)
}

function copyTable(cursor: Cursor, draft: Draft, title: ObjectName): TableDraft {
  const original = structuredClone(tableNamed(draft, parseObjectName(cursor, draft)))
  return { ...original, title: titleOf(title), foreignKeys: [], triggers: [] }
}

function defineTable(cursor: Cursor, draft: Draft, title: ObjectName & Name): TableDraft {
  const table: TableDraft = {
    ...{ title: titleOf(title), columns: [], indexes: [], foreignKeys: [], checks: [], triggers: [] },
    coding: draft.codings.get(title.schema ?? draft.home) ?? {},
    engine: draft.engine,
  }
  const listed = cursor.at('(') && !atQuery(cursor)
  const { columns, keys } = listed ? parseDefinitions(cursor, draft) : { columns: [], keys: [] }
  while (!cursor.done && !atQuery(cursor)) parseTableOptions(cursor, draft, table)
  for (const column of columns) table.columns.push(newColumn(table, column))
  if (!cursor.done) table.columns.push(...selectedColumns(cursor, draft, table))
  if (table.columns.length === 0) throw cursor.expected('a list of columns')
  addKeys(table, keys)
  return table
}

export function parseDefinitions(cursor: Cursor, draft: Draft): { columns: ColumnClause[]; keys: KeyClause[] } {
  const columns: ColumnClause[] = []
  const definition = (): readonly KeyClause[] => {
    if (atConstraint(cursor)) return parseConstraint(cursor, draft)
    const column = parseColumn(cursor, draft)
    columns.push(column)
    return column.keys
  }
  return { keys: cursor.parenthesised(() => cursor.list(definition)).flat(), columns }
}

export function settled(table: TableDraft, definition: ColumnDefinition): ColumnDefinition {
  return { ...definition, type: inheriting(definition.type, table.coding) }
}

export function newColumn(table: TableDraft, column: ColumnClause): ColumnDraft {
  if (findColumn(table, column.name)) throw alreadyThere('column', column)
  return { name: column.name, definition: settled(table, column.definition) }
}

const atQuery = (cursor: Cursor): boolean => cursor.at('AS', 'SELECT', '( SELECT', 'WITH RECURSIVE', 'VALUES (')

/** Reads options up to a comma. Only the engine, its UNION, the character set and the collation shape a table. */
export function parseTableOptions(
  cursor: Cursor,
  draft: Draft,
  table: Pick<TableDraft, 'coding' | 'engine' | 'union'>,
): void {
  let named: Coding | undefined
  cursor.accept(',')
  while (!cursor.done && !cursor.at(',') && !atQuery(cursor)) {
    // Without this, a missing semicolon would swallow the next statement.
    if (cursor.at('CREATE', 'ALTER', 'DROP', ')')) throw cursor.expected('";"')
    const coding = parseCoding(cursor)
    if (coding) named = { ...named, ...coding }
    else if (cursor.accept('ENGINE =', 'ENGINE')) table.engine = cursor.next().value.toLowerCase()
    else if (cursor.accept('UNION =', 'UNION')) {
      table.union = cursor.parenthesised(() =>
        cursor.at(')') ? [] : cursor.list(() => parseObjectName(cursor, draft).id),
      )
    } else cursor.skip()
  }
  if (named) table.coding = codingNamed(named)
}

/** CREATE TABLE … SELECT, where the select copies columns of one table. */
function selectedColumns(cursor: Cursor, draft: Draft, table: TableDraft): ColumnDraft[] {
  const start = cursor.peek()
  const refusal = (): CompileError =>
    unsupported('CREATE TABLE from a select that computes or joins', start, 'List the columns, then INSERT … SELECT.')
  cursor.accept('AS')
  cursor.accept('(')
  if (!cursor.accept('SELECT DISTINCT', 'SELECT')) throw refusal()
  const name = (): Name => {
    if (!cursor.atName) throw refusal()
    return cursor.name()
  }
  const names = cursor.accept('*') ? undefined : cursor.list(name)
  if (!cursor.accept('FROM') || !cursor.atName) throw refusal()
  const source = tableNamed(draft, parseObjectName(cursor, draft))
  if (!cursor.done && !cursor.at('WHERE', 'ORDER', 'LIMIT', 'GROUP', ')')) throw refusal()
  while (!cursor.done) if (['UNION', 'ROLLUP'].includes(cursor.next().key)) throw refusal()
  const uncomputed = { generated: undefined, computedAs: undefined }
  const visible = source.columns.filter(({ definition }) => !definition.invisible)
  return (names?.map((each) => columnNamed(source, each)) ?? visible)
    .filter((column) => !findColumn(table, column.name))
    .map((column) => ({ ...column, definition: { ...column.definition, ...uncomputed, invisible: false } }))
}
