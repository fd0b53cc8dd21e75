import { CompileError } from '../../diagnostics.ts'
import { type Cursor, unsupported } from '../parse/cursor.ts'
import { words } from '../parse/keywords.ts'
import { alterTable, dropIndex } from './alter-table.ts'
import { createTable, parseTableOptions } from './create-table.ts'
import { DdlCursor, type Draft, parseObjectName, tableNamed } from './draft.ts'
import { distrustDynamic } from './dynamic.ts'
import { addKeys, indexKind, parseKeyParts } from './key.ts'
import { renameTables } from './rename.ts'
import { createFunction, createTrigger, dropTrigger } from './routine.ts'
import { createView } from './view.ts'

const SYSTEM_DATABASES = ['mysql', 'sys', 'information_schema', 'performance_schema']

/** Applies one statement. It throws an error, and returns a warning. Data is never tokenised, since it can be large. */
export function applyStatement(sql: string, draft: Draft): CompileError | undefined {
  const verb = /^(?:\w+|\\.)/.exec(sql)?.[0].toUpperCase() ?? ''
  if (['CREATE', 'ALTER', 'DROP', 'RENAME', 'USE'].includes(verb)) return void applyDdl(new DdlCursor(sql), draft)
  if (['SOURCE', '\\.', '\\U'].includes(verb)) {
    throw unsupported(
      'This client command',
      { start: 0, end: verb.length },
      'List the files in "schema", and write USE.',
    )
  }
  if (verb === 'CALL') {
    const cursor = new DdlCursor(sql)
    cursor.next()
    return distrustDynamic(`${draft.procedures.get(parseObjectName(cursor, draft).id.toLowerCase())} ${sql}`, draft)
  }
  const engine = verb === 'SET' && /storage_engine\s*=\s*['"`]?(\w+)/i.exec(sql)?.[1]?.toLowerCase()
  if (engine) draft.engine = engine === 'default' ? 'innodb' : engine
  if (['SET', 'SELECT', 'PREPARE', 'EXECUTE', 'BEGIN', 'IF', 'WHILE', 'CASE'].includes(verb)) {
    return distrustDynamic(sql, draft)
  }
  if (WITHOUT_EFFECT.has(verb) || sql.startsWith('(')) return undefined
  const help = 'Check for a misspelt keyword, or a stray semicolon before it.'
  throw new CompileError(
    'syntax-error',
    'This is not the start of a statement.',
    { start: 0, end: verb.length || 1 },
    help,
  )
}

const WITHOUT_EFFECT = words(`INSERT REPLACE UPDATE DELETE TRUNCATE LOAD WITH VALUES TABLE DO HANDLER LOCK UNLOCK START
  COMMIT ROLLBACK SAVEPOINT RELEASE XA GRANT REVOKE FLUSH RESET PURGE ANALYZE OPTIMIZE REPAIR CHECK CHECKSUM CACHE SHOW
  DESCRIBE DESC EXPLAIN DEALLOCATE INSTALL UNINSTALL CHANGE STOP BINLOG BACKUP KILL SIGNAL GET HELP CHARSET WARNINGS`)

const OBJECTS = [
  ...['TABLE', 'TABLES', 'VIEW', 'INDEX', 'DATABASE', 'SCHEMA', 'TRIGGER', 'FUNCTION', 'PROCEDURE', 'SEQUENCE'],
  ...['EVENT', 'USER', 'ROLE', 'SERVER', 'TABLESPACE', 'LOGFILE', 'PACKAGE', 'PREPARE', 'INSTANCE', 'RESOURCE'],
  'SPATIAL REFERENCE',
]

function applyDdl(cursor: Cursor, draft: Draft): void {
  const verb = cursor.next().key
  if (verb === 'USE') {
    draft.current = cursor.name().name
    if (!SYSTEM_DATABASES.includes(draft.current)) draft.home ??= draft.current
    if (!cursor.done) throw cursor.expected('";"')
    return
  }
  const modifiers = parseModifiers(cursor)
  if (!cursor.at(...OBJECTS)) throw cursor.expected('TABLE, VIEW or another kind of object')
  const object = cursor
    .expect(...OBJECTS)
    .replace('SCHEMA', 'DATABASE')
    .replace(/^TABLES$/, 'TABLE')
  switch (`${verb} ${object}`) {
    case 'CREATE TABLE':
      if (modifiers.has('TEMPORARY')) return ignore(cursor, draft)
      return createTable(cursor, draft, modifiers.has('OR REPLACE'))
    case 'CREATE SEQUENCE':
      return ignore(cursor, draft)
    case 'ALTER TABLE':
      return alterTable(cursor, draft)
    case 'RENAME TABLE':
      return renameTables(cursor, draft)
    case 'CREATE VIEW':
    case 'ALTER VIEW':
      return createView(cursor, draft, modifiers.has('TEMPTABLE'))
    case 'CREATE INDEX':
    case 'DROP INDEX':
      return changeIndex(cursor, draft, verb, modifiers)
    case 'CREATE DATABASE':
    case 'ALTER DATABASE':
      return setDatabaseOptions(cursor, draft)
    case 'CREATE TRIGGER':
      return createTrigger(cursor, draft)
    case 'CREATE FUNCTION':
      return createFunction(cursor, draft)
    case 'CREATE PROCEDURE':
      cursor.accept('IF NOT EXISTS')
      return void draft.procedures.set(parseObjectName(cursor, draft).id.toLowerCase(), cursor.text)
    default:
      if (verb === 'DROP') drop(cursor, draft, object, modifiers.has('TEMPORARY'))
  }
}

function parseModifiers(cursor: Cursor): ReadonlySet<string> {
  const flags = ['OR REPLACE', 'TEMPORARY', 'UNIQUE', 'FULLTEXT', 'SPATIAL', 'VECTOR', 'ONLINE', 'IGNORE', 'AGGREGATE']
  const modifiers = new Set<string>()
  while (!cursor.at('SPATIAL REFERENCE')) {
    const modifier = cursor.accept(...flags, 'UNDO', 'ALGORITHM =', 'SQL SECURITY', 'DEFINER =')
    if (!modifier) break
    modifiers.add(modifier)
    if (modifier === 'ALGORITHM =') modifiers.add(cursor.next().key)
    if (modifier === 'SQL SECURITY' || modifier === 'DEFINER =') cursor.next()
    if (modifier === 'DEFINER =') while (!cursor.at(...OBJECTS, 'SQL SECURITY', 'AGGREGATE')) cursor.next()
  }
  return modifiers
}

function ignore(cursor: Cursor, draft: Draft): void {
  cursor.accept('IF NOT EXISTS')
  draft.ignored.add(parseObjectName(cursor, draft).id)
}

function changeIndex(cursor: Cursor, draft: Draft, verb: string, modifiers: ReadonlySet<string>): void {
  const conditional = cursor.accept('IF NOT EXISTS', 'IF EXISTS') !== undefined
  const name = cursor.name()
  if (cursor.accept('USING', 'TYPE')) cursor.next()
  cursor.expect('ON')
  const title = parseObjectName(cursor, draft)
  if (draft.ignored.has(title.id)) return
  const table = tableNamed(draft, title)
  if (verb === 'DROP') return dropIndex(table, name, conditional)
  if (modifiers.has('OR REPLACE')) dropIndex(table, name, true)
  const kind = indexKind([...modifiers].at(-1))
  addKeys(table, [{ kind, name: name.name, ifMissing: conditional, parts: parseKeyParts(cursor) }])
}

function setDatabaseOptions(cursor: Cursor, draft: Draft): void {
  cursor.accept('IF NOT EXISTS')
  const name = cursor.atName && !cursor.at('CHARSET') ? cursor.name().name : draft.current
  const options = { coding: draft.codings.get(name) ?? {}, engine: '' }
  parseTableOptions(cursor, draft, options)
  draft.codings.set(name, options.coding)
}

function drop(cursor: Cursor, draft: Draft, object: string, temporary: boolean): void {
  if (!['TABLE', 'SEQUENCE', 'VIEW', 'TRIGGER', 'FUNCTION', 'DATABASE'].includes(object)) return
  cursor.accept('IF EXISTS')
  for (const title of cursor.list(() => parseObjectName(cursor, draft))) {
    if (object === 'DATABASE') dropDatabase(draft, title.name)
    else if (object === 'TRIGGER') dropTrigger(draft, title)
    else if (object === 'FUNCTION') draft.functions.delete(title.id.toLowerCase())
    else if (object === 'VIEW') draft.views.delete(title.id)
    else if (!draft.ignored.delete(title.id) && !temporary) draft.tables.delete(title.id)
  }
  cursor.accept('RESTRICT', 'CASCADE')
  if (!cursor.done && !cursor.at('WAIT', 'NOWAIT')) throw cursor.expected('";"')
}

function dropDatabase(draft: Draft, name: string): void {
  const schema = name === draft.home ? undefined : name
  draft.codings.delete(name)
  for (const [id, table] of draft.tables) if (table.title.schema === schema) draft.tables.delete(id)
  for (const [id, view] of draft.views) if (view.schema === schema) draft.views.delete(id)
}
