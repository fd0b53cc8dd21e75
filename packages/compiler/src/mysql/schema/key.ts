import type { Name } from '../../query/syntax.ts'
import type { Cursor } from '../parse/cursor.ts'
import {
  type ColumnDraft,
  columnNamed,
  type Draft,
  type ForeignKeyDraft,
  type Formula,
  type IndexDraft,
} from './draft.ts'
import { parseObjectName, sameName, skipItem, type TableDraft } from './draft.ts'
import { parseFormula } from './formula.ts'

type Reference = Pick<ForeignKeyDraft, 'table' | 'references' | 'cascades'>

interface KeyBase {
  readonly name?: string
  readonly ifMissing?: boolean
}

interface IndexClause extends KeyBase {
  readonly kind: IndexDraft['kind']
  readonly parts: readonly { readonly column?: Name; readonly prefix?: number }[]
}

interface ForeignKeyClause extends KeyBase, Reference {
  readonly kind: 'foreign'
  readonly columns: readonly Name[]
  readonly ignorable: boolean
}

interface CheckClause extends KeyBase {
  readonly kind: 'check'
  readonly formula: Formula
}

export type KeyClause = IndexClause | ForeignKeyClause | CheckClause

export function atConstraint(cursor: Cursor): boolean {
  const starts = ['CONSTRAINT', 'PRIMARY', 'UNIQUE', 'FOREIGN', 'KEY', 'INDEX', 'FULLTEXT', 'SPATIAL', 'CHECK']
  return cursor.at(...starts, 'PERIOD FOR', 'VECTOR INDEX', 'VECTOR KEY')
}

/** A table's constraint or index. A period is a check that it starts before it ends. */
export function parseConstraint(cursor: Cursor, draft: Draft): KeyClause[] {
  const early = cursor.accept('CONSTRAINT IF NOT EXISTS', 'CONSTRAINT')
  const symbol = early && cursor.atName ? cursor.name().name : undefined
  const check = cursor.accept('CHECK', 'PERIOD FOR')
  if (check) {
    const name = check === 'CHECK' ? symbol : cursor.next().value
    const formula = parseFormula(cursor)
    skipItem(cursor)
    return [{ kind: 'check', name, formula }]
  }
  const word = cursor.expect('PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'FULLTEXT', 'SPATIAL', 'VECTOR', 'KEY', 'INDEX')
  cursor.accept('KEY', 'INDEX')
  const ifMissing = cursor.accept('IF NOT EXISTS') !== undefined || early === 'CONSTRAINT IF NOT EXISTS'
  const indexName = cursor.atName ? cursor.name().name : undefined
  if (word === 'FOREIGN KEY') {
    const columns = cursor.parenthesised(() => cursor.list(() => cursor.name()))
    const reference = parseReference(cursor, draft)
    return [{ kind: 'foreign', name: symbol ?? indexName, ifMissing, columns, ...reference, ignorable: false }]
  }
  if (cursor.accept('USING', 'TYPE')) cursor.next()
  const parts = parseKeyParts(cursor)
  skipItem(cursor)
  return [{ kind: indexKind(word), name: indexName ?? symbol, ifMissing, parts }]
}

export function indexKind(word: string | undefined): IndexDraft['kind'] {
  if (word === 'PRIMARY KEY') return 'primary'
  if (word === 'UNIQUE') return 'unique'
  return word === 'FULLTEXT' || word === 'SPATIAL' || word === 'VECTOR' ? 'search' : 'plain'
}

export function parseKeyParts(cursor: Cursor): IndexClause['parts'] {
  const part = (): IndexClause['parts'][number] => {
    if (cursor.at('(')) {
      skipItem(cursor)
      return {}
    }
    const column = cursor.name()
    if (cursor.accept('WITHOUT OVERLAPS')) return {}
    const prefix = cursor.at('(') ? Number(cursor.parenthesised(() => cursor.digits())) : undefined
    cursor.accept('ASC', 'DESC')
    return { column, prefix }
  }
  return cursor.parenthesised(() => cursor.list(part))
}

export function parseReference(cursor: Cursor, draft: Draft): Reference {
  cursor.expect('REFERENCES')
  const table = parseObjectName(cursor, draft).id
  const references = cursor.at('(') ? cursor.parenthesised(() => cursor.list(() => cursor.name().name)) : []
  cursor.accept('MATCH FULL', 'MATCH PARTIAL', 'MATCH SIMPLE')
  const cascades = new Set<'update' | 'delete'>()
  while (cursor.at('ON DELETE', 'ON UPDATE')) {
    const event = cursor.expect('ON DELETE', 'ON UPDATE') === 'ON DELETE' ? 'delete' : 'update'
    const action = cursor.expect('RESTRICT', 'NO ACTION', 'CASCADE', 'SET NULL', 'SET DEFAULT')
    if (action !== 'RESTRICT' && action !== 'NO ACTION') cascades.add(event)
  }
  return { table, references, cascades: [...cascades].toSorted() }
}

/** Keys get the names that the server gives them, since a later statement may drop one by that name. */
export function addKeys(table: TableDraft, clauses: readonly KeyClause[]): void {
  const declared = clauses.flatMap((clause) => {
    if (clause.kind === 'check') return addCheck(table, clause)
    return clause.kind === 'foreign' ? addForeignKey(table, clause) : [clause]
  })
  const indexes = declared.map((clause) => ({ clause, parts: resolveParts(table, clause) }))
  const wanted = [...table.indexes, ...indexes.map(({ clause, parts }) => ({ kind: clause.kind, parts }))]
  const isNeeded = (index: Pick<IndexDraft, 'kind' | 'parts'>): boolean =>
    index.kind !== 'implied' || !wanted.some((other) => other.kind !== 'implied' && covers(other, index.parts))
  table.indexes = table.indexes.filter(isNeeded)
  for (const { clause, parts } of indexes) {
    const { kind } = clause
    if (!isNeeded({ kind, parts }) || (kind === 'implied' && table.indexes.some((other) => covers(other, parts))))
      continue
    const stem = kind === 'primary' ? 'PRIMARY' : (clause.name ?? parts[0]?.column?.name ?? 'functional_index')
    if (clause.ifMissing && findIndex(table, stem)) continue
    let name = stem
    for (let suffix = 2; findIndex(table, name); suffix++) name = `${stem}_${suffix}`
    table.indexes.push({ name, kind, parts })
  }
  // A primary key's columns stay NOT NULL even after it is dropped.
  for (const { column } of findIndex(table, 'PRIMARY')?.parts ?? []) if (column) column.definition.notNull = true
}

export function findIndex(table: TableDraft, name: string): IndexDraft | undefined {
  return table.indexes.find((index) => sameName(index.name, name))
}

function covers(index: Pick<IndexDraft, 'kind' | 'parts'>, parts: IndexDraft['parts']): boolean {
  const leads = parts.every(({ column }, place) => index.parts[place]?.whole && index.parts[place].column === column)
  return leads && index.kind !== 'search'
}

function resolveParts(table: TableDraft, clause: IndexClause): IndexDraft['parts'] {
  return clause.parts.map(({ column: name, prefix }) => {
    const column = name && columnNamed(table, name)
    return { column, whole: column !== undefined && (prefix === undefined || prefix === lengthOf(column)) }
  })
}

function lengthOf({ definition: { type } }: ColumnDraft): number | undefined {
  return /char|binary/.test(type.name) ? type.sizes[0] : undefined
}

function addCheck(table: TableDraft, { name, formula }: CheckClause): [] {
  const taken = (wanted: string): boolean => table.checks.some((check) => sameName(check.name, wanted))
  let number = 1
  while (taken(`CONSTRAINT_${number}`)) number++
  if (!name || !taken(name)) table.checks.push({ name: name ?? `CONSTRAINT_${number}`, formula })
  return []
}

/** Returns the index that the foreign key needs. */
function addForeignKey(table: TableDraft, clause: ForeignKeyClause): IndexClause[] {
  if (clause.ifMissing && table.foreignKeys.some(({ name }) => sameName(name, clause.name ?? ''))) return []
  const stem = `${table.title.name}_ibfk_`
  const numbers = table.foreignKeys.map(({ name }) => (name.startsWith(stem) && Number(name.slice(stem.length))) || 0)
  table.foreignKeys.push({
    name: clause.name ?? `${stem}${Math.max(0, ...numbers) + 1}`,
    columns: clause.columns.map((name) => columnNamed(table, name)),
    table: clause.table,
    references: clause.references,
    cascades: clause.cascades,
    ignorable: clause.ignorable || table.engine !== 'innodb',
  })
  return [{ kind: 'implied', name: clause.name, parts: clause.columns.map((column) => ({ column })) }]
}
