import { CompileError, didYouMean } from '../../diagnostics.ts'
import type { Name } from '../../query/syntax.ts'
import type { Cursor } from '../parse/cursor.ts'
import { codingNamed, isTextual, parseCoding } from '../parse/data-type.ts'
import { words } from '../parse/keywords.ts'
import { parseColumn, parseDefault } from './column.ts'
import { newColumn, parseDefinitions, parseTableOptions, settled } from './create-table.ts'
import { type ColumnDraft, columnNamed, type Draft, findColumn, type IndexDraft } from './draft.ts'
import { parseObjectName, sameName, skipItem, type TableDraft, tableNamed, titleOf } from './draft.ts'
import { addKeys, atConstraint, findIndex, type KeyClause, parseConstraint } from './key.ts'
import { renameColumns, renameTable } from './rename.ts'

/** The clauses of one ALTER TABLE name things as they were before it, so the server applies them in these stages. */
interface Alteration {
  readonly cursor: Cursor
  readonly draft: Draft
  readonly table: TableDraft
  readonly dropped: Set<ColumnDraft>
  readonly renamed: Map<ColumnDraft, string>
  readonly columnChanges: (() => void)[]
  readonly keys: KeyClause[]
  readonly last: (() => void)[]
}

export function alterTable(cursor: Cursor, draft: Draft): void {
  const ifThere = cursor.accept('IF EXISTS')
  const title = parseObjectName(cursor, draft)
  if (draft.ignored.has(title.id) || (ifThere && !draft.tables.has(title.id))) return
  const table = tableNamed(draft, title)
  if (cursor.accept('WAIT', 'NOWAIT') === 'WAIT') cursor.next()
  const stages = { dropped: new Set<ColumnDraft>(), renamed: new Map(), columnChanges: [], keys: [], last: [] }
  const alteration: Alteration = { cursor, draft, table, ...stages }
  if (!cursor.done) cursor.list(() => parseClause(alteration))
  if (!cursor.done && !cursor.at('PARTITION BY', 'REMOVE PARTITIONING')) throw cursor.expected('"," or ";"')
  dropColumns(table, alteration.dropped)
  renameColumns(draft, table, alteration.renamed)
  for (const change of alteration.columnChanges) change()
  addKeys(table, alteration.keys)
  for (const change of alteration.last) change()
}

const OPTIONS = words(`ALGORITHM LOCK FORCE ENABLE DISABLE DISCARD IMPORT WITH WITHOUT DEFAULT CHARACTER CHARSET COLLATE
  ENGINE COMMENT AUTO_INCREMENT ROW_FORMAT TABLESPACE UPGRADE SECONDARY_LOAD SECONDARY_UNLOAD`)

function parseClause(alteration: Alteration): void {
  const { cursor, table } = alteration
  const aboutStorage =
    cursor.at('PARTITION BY', 'REMOVE PARTITIONING', 'ORDER BY') || cursor.peek(1).key === 'PARTITION'
  if (cursor.at('CONVERT PARTITION', 'CONVERT TABLE')) convertPartition(alteration)
  else if (aboutStorage) while (!cursor.done) cursor.skip()
  else if (cursor.accept('ADD SYSTEM VERSIONING', 'DROP SYSTEM VERSIONING', 'DROP PERIOD FOR')) skipItem(cursor)
  else if (cursor.accept('ADD')) parseAdd(alteration)
  else if (cursor.accept('DROP')) parseDrop(alteration)
  else if (cursor.at('MODIFY', 'CHANGE')) parseChange(alteration)
  else if (cursor.accept('ALTER')) parseAlter(alteration)
  else if (cursor.accept('RENAME')) parseRename(alteration)
  else if (cursor.accept('CONVERT TO')) parseConvert(alteration)
  else if (OPTIONS.has(cursor.peek().key) || cursor.peek(1).key === '=' || cursor.peek(1).kind === 'number') {
    parseTableOptions(cursor, alteration.draft, table)
  } else throw cursor.expected('a change to the table, such as ADD or DROP')
}

function parseAdd(alteration: Alteration): void {
  const { cursor, draft, table, keys, columnChanges } = alteration
  if (atConstraint(cursor)) return void keys.push(...parseConstraint(cursor, draft))
  cursor.accept('COLUMN')
  const ifMissing = cursor.accept('IF NOT EXISTS')
  const listed = cursor.at('(') ? parseDefinitions(cursor, draft) : undefined
  const columns = listed?.columns ?? [parseColumn(cursor, draft)]
  const place = parsePlace(alteration)
  const own = columns.flatMap((column) => column.keys)
  const added = columns.filter(({ name }) => !(ifMissing && findColumn(table, name)))
  keys.push(...added.flatMap((column) => column.keys), ...(listed?.keys.filter((key) => !own.includes(key)) ?? []))
  for (const clause of added) {
    columnChanges.push(() => {
      const column = newColumn(table, clause)
      table.columns.push(column)
      place(column)
    })
  }
}

/** Reads FIRST or AFTER, and returns what moves a column there. */
function parsePlace({ cursor, table }: Alteration): (column: ColumnDraft) => void {
  const word = cursor.accept('FIRST', 'AFTER')
  const previous = word === 'AFTER' ? cursor.name() : undefined
  return (column) => {
    if (!word) return
    table.columns = table.columns.filter((other) => other !== column)
    table.columns.splice(previous ? table.columns.indexOf(columnNamed(table, previous)) + 1 : 0, 0, column)
  }
}

function parseChange(alteration: Alteration): void {
  const { cursor, draft, table } = alteration
  const renames = cursor.next().key === 'CHANGE'
  cursor.accept('COLUMN')
  const ifThere = cursor.accept('IF EXISTS')
  const oldName = renames ? cursor.name() : undefined
  const clause = parseColumn(cursor, draft)
  const place = parsePlace(alteration)
  const existing = findColumn(table, (oldName ?? clause).name)
  if (ifThere && !existing) return
  if (existing) alteration.renamed.set(existing, clause.name)
  alteration.keys.push(...clause.keys)
  alteration.columnChanges.push(() => {
    const column = existing ?? columnNamed(table, oldName ?? clause)
    Object.assign(column, { name: clause.name, definition: settled(table, clause.definition) })
    place(column)
  })
}

function parseDrop({ cursor, table, dropped }: Alteration): void {
  if (cursor.accept('PRIMARY KEY')) return void (table.indexes = table.indexes.filter(({ kind }) => kind !== 'primary'))
  const what = cursor.accept('INDEX', 'KEY', 'FOREIGN KEY', 'CONSTRAINT', 'CHECK', 'COLUMN') ?? 'COLUMN'
  const ifThere = cursor.accept('IF EXISTS') !== undefined
  const name = cursor.name()
  cursor.accept('RESTRICT', 'CASCADE')
  if (what === 'INDEX' || what === 'KEY') dropIndex(table, name, ifThere)
  if (what === 'COLUMN' && (!ifThere || findColumn(table, name.name))) dropped.add(columnNamed(table, name))
  if (what === 'CHECK' || what === 'CONSTRAINT')
    table.checks = table.checks.filter((check) => !sameName(check.name, name.name))
  if (what !== 'FOREIGN KEY' && what !== 'CONSTRAINT') return
  const foreignKey = table.foreignKeys.find((key) => sameName(key.name, name.name))
  if (foreignKey) table.foreignKeys = table.foreignKeys.filter((key) => key !== foreignKey)
  else if (what === 'FOREIGN KEY' && !ifThere) throw noSuchKey(table, table.foreignKeys, name)
  else if (what === 'CONSTRAINT' && /primary|unique/.test(findIndex(table, name.name)?.kind ?? '')) {
    dropIndex(table, name, false)
  }
}

function noSuchKey(table: TableDraft, keys: readonly { readonly name: string }[], { name, span }: Name): CompileError {
  const names = keys.map((key) => key.name)
  const help = didYouMean(name, names) ?? 'Give the key this name where it is created.'
  return new CompileError('invalid-schema', `"${table.title.id}" has no key "${name}" at this point.`, span, help)
}

function indexNamed(table: TableDraft, name: Name): IndexDraft {
  const index = findIndex(table, name.name)
  if (index) return index
  throw noSuchKey(table, table.indexes, name)
}

export function dropIndex(table: TableDraft, name: Name, ifThere: boolean): void {
  const index = ifThere ? findIndex(table, name.name) : indexNamed(table, name)
  table.indexes = table.indexes.filter((other) => other !== index)
}

function dropColumns(table: TableDraft, dropped: ReadonlySet<ColumnDraft>): void {
  table.columns = table.columns.filter((column) => !dropped.has(column))
  for (const index of table.indexes) index.parts = index.parts.filter(({ column }) => !column || !dropped.has(column))
  table.indexes = table.indexes.filter(({ parts }) => parts.length > 0)
  table.foreignKeys = table.foreignKeys.filter(({ columns }) => !columns.some((column) => dropped.has(column)))
}

function parseAlter({ cursor, table, columnChanges }: Alteration): void {
  if (cursor.accept('INDEX', 'KEY', 'CHECK', 'CONSTRAINT')) return skipItem(cursor)
  cursor.accept('COLUMN')
  const ifThere = cursor.accept('IF EXISTS')
  const name = cursor.name()
  const action = cursor.expect('SET DEFAULT', 'DROP DEFAULT', 'SET VISIBLE', 'SET INVISIBLE')
  const change = action.endsWith('DEFAULT')
    ? { default: action === 'SET DEFAULT' ? parseDefault(cursor) : undefined }
    : { invisible: action === 'SET INVISIBLE' }
  if (ifThere && !findColumn(table, name.name)) return
  columnChanges.push(() => Object.assign(columnNamed(table, name).definition, change))
}

function parseRename({ cursor, draft, table, renamed, last }: Alteration): void {
  const what = cursor.accept('COLUMN', 'INDEX', 'KEY')
  if (!what) {
    cursor.accept('TO', 'AS', '=')
    const title = parseObjectName(cursor, draft)
    return void last.push(() => renameTable(draft, table, title))
  }
  const ifThere = cursor.accept('IF EXISTS')
  const from = cursor.name()
  cursor.expect('TO')
  const to = cursor.name().name
  if (ifThere && !(what === 'COLUMN' ? findColumn : findIndex)(table, from.name)) return
  if (what === 'COLUMN') return void renamed.set(columnNamed(table, from), to)
  const index = indexNamed(table, from)
  last.push(() => (index.name = to))
}

/** The server also widens a TEXT column to fit, which changes nothing that the compiler uses. */
function parseConvert({ cursor, draft, table, last }: Alteration): void {
  const named = codingNamed({ ...parseCoding(cursor), ...parseCoding(cursor) })
  const coding = named.charset ? named : (draft.codings.get(table.title.schema ?? draft.home) ?? {})
  table.coding = coding
  last.push(() => {
    for (const { definition } of table.columns) {
      if (!isTextual(definition.type) || definition.type.coding.charset === 'binary') continue
      definition.type = { ...definition.type, coding, binary: false }
    }
  })
}

function convertPartition({ cursor, draft, table }: Alteration): void {
  if (cursor.accept('CONVERT TABLE')) draft.tables.delete(parseObjectName(cursor, draft).id)
  else {
    while (!cursor.accept('TO TABLE')) cursor.next()
    const title = parseObjectName(cursor, draft)
    draft.tables.set(title.id, { ...structuredClone(table), title: titleOf(title), triggers: [] })
  }
  while (!cursor.done) cursor.skip()
}
