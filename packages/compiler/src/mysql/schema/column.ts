import type { Name } from '../../query/syntax.ts'
import type { Cursor } from '../parse/cursor.ts'
import { type DataType, parseCoding, parseDataType } from '../parse/data-type.ts'
import { introducedCharset } from '../parse/literal.ts'
import { type ColumnDefinition, type Draft, sameName } from './draft.ts'
import { parseFormula, reprint } from './formula.ts'
import { type KeyClause, parseReference } from './key.ts'

export interface ColumnClause extends Name {
  readonly definition: ColumnDefinition
  /** The keys that are declared on the column itself. */
  readonly keys: readonly KeyClause[]
}

const SERIAL: DataType = { name: 'bigint', sizes: [], labels: [], modifiers: ' unsigned', coding: {}, binary: false }
const WITHOUT_EFFECT = [
  ...['VIRTUAL', 'NOT ENFORCED', 'ENFORCED', 'NOT SECONDARY'],
  ...['WITH SYSTEM VERSIONING', 'WITHOUT SYSTEM VERSIONING', 'GENERATED ALWAYS'],
]
const WITH_A_VALUE = ['COMMENT', 'COLUMN_FORMAT', 'STORAGE', 'SRID']

export function parseColumn(cursor: Cursor, draft: Draft): ColumnClause {
  const column = cursor.name()
  const serial = cursor.accept('SERIAL')
  const definition: ColumnDefinition = { type: serial ? SERIAL : parseDataType(cursor) }
  const keys: KeyClause[] = []
  const addKey = (kind: 'primary' | 'unique'): number => keys.push({ kind, parts: [{ column }] })
  const makeSerial = (): void => {
    Object.assign(definition, { generated: 'identity', notNull: true })
    addKey('unique')
  }
  if (serial) makeSerial()
  while (!cursor.done && !cursor.at(',', ')', 'FIRST', 'AFTER', 'PARTITION')) {
    const unnamed = !cursor.accept('CONSTRAINT') || !cursor.atName
    const name = unnamed ? undefined : cursor.name().name
    if (cursor.accept('PRIMARY KEY', 'KEY')) addKey('primary')
    else if (cursor.accept('UNIQUE KEY', 'UNIQUE')) addKey('unique')
    else if (cursor.accept('SERIAL DEFAULT VALUE')) makeSerial()
    else if (cursor.accept('CHECK')) parseCheck(cursor, column, definition)
    else if (!cursor.at('REFERENCES')) parseAttribute(cursor, definition)
    // MariaDB enforces a reference written on the column, but MySQL 8 throws it away.
    else keys.push({ kind: 'foreign', name, columns: [column], ...parseReference(cursor, draft), ignorable: true })
  }
  return { ...column, definition, keys }
}

function parseAttribute(cursor: Cursor, definition: ColumnDefinition): void {
  const coding = parseCoding(cursor)
  if (coding) definition.type = { ...definition.type, coding: { ...definition.type.coding, ...coding } }
  else if (cursor.accept('NOT NULL')) definition.notNull = true
  else if (cursor.accept('NULL')) definition.notNull = false
  else if (cursor.accept('DEFAULT')) definition.default = parseDefault(cursor)
  else if (cursor.accept('AUTO_INCREMENT')) Object.assign(definition, { generated: 'identity', notNull: true })
  else if (cursor.accept('INVISIBLE', 'VISIBLE')) definition.invisible = cursor.peek(-1).key === 'INVISIBLE'
  else if (cursor.accept('STORED', 'PERSISTENT')) definition.stored = true
  else if (cursor.accept('ON UPDATE')) {
    parseDefault(cursor)
    definition.updatesItself = true
  } else if (cursor.accept('AS')) {
    if (!cursor.accept('ROW START', 'ROW END')) definition.computedAs = parseFormula(cursor)
    definition.generated = 'computed'
  } else if (cursor.accept(...WITH_A_VALUE)) cursor.next()
  else if (cursor.peek(1).key === '=') cursor.position += 3
  else if (!cursor.accept(...WITHOUT_EFFECT, 'COMPRESSED')) throw cursor.expected('a column attribute')
}

/** MariaDB keeps and dumps a JSON column as text with this check, and tells drivers that such a column is JSON. */
function parseCheck(cursor: Cursor, column: Name, definition: ColumnDefinition): void {
  const isJson =
    cursor.at('( JSON_VALID (') && sameName(cursor.peek(3).value, column.name) && cursor.peek(5).key === ')'
  if (isJson && definition.type.name === 'longtext') definition.type = { ...definition.type, name: 'json' }
  definition.check = parseFormula(cursor)
}

/** The SQL of a default, with no comments and with its strings printed anew. Undefined for NULL. */
export function parseDefault(cursor: Cursor): string | undefined {
  if (cursor.accept('NULL')) return undefined
  const from = cursor.position
  cursor.accept('-', '+', 'NEXT VALUE FOR')
  if (cursor.at(',', ')')) throw cursor.expected('a default value')
  const prefixed = introducedCharset(cursor.peek(), cursor.peek(1)) ?? cursor.at('DATE', 'TIME', 'TIMESTAMP')
  if (prefixed && ['string', 'bits'].includes(cursor.peek(1).kind)) cursor.next()
  const first = cursor.peek()
  if (first.key === 'CASE') skipCase(cursor)
  else cursor.skip()
  while (first.kind === 'string' && cursor.peek().kind === 'string') cursor.next()
  while (cursor.accept('.')) cursor.next()
  if (cursor.at('(')) cursor.skip()
  const end = cursor.position
  const printed: string[] = []
  cursor.position = from
  while (cursor.position < end) printed.push(reprint(cursor))
  return printed.join('').trim()
}

function skipCase(cursor: Cursor): void {
  let depth = 0
  do {
    const { key } = cursor.next()
    depth += Number(key === 'CASE') - Number(key === 'END')
  } while (depth > 0)
}
