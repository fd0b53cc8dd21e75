import type { Column, ForeignKey, Key, Schema, Table, Tie } from '../../schema/model.ts'
import { sqlTypeOf } from '../parse/data-type.ts'
import { mysqlStyle } from '../style.ts'
import { type ColumnDraft, type Draft, findColumn, type ForeignKeyDraft } from './draft.ts'
import type { Formula, IndexDraft, TableDraft } from './draft.ts'
import { printFormula, reads } from './formula.ts'

const TRANSACTIONAL = ['innodb', 'rocksdb']
/** Engines such as MERGE and FEDERATED accept a unique key that they do not keep. */
const KEEPS_KEYS = [...TRANSACTIONAL, 'myisam', 'aria', 'memory', 'heap']

/** The tables in which securesql and Kysely record their migrations. */
export const isBookkeeping = (name: string): boolean => /^(?:securesql_|kysely_migration(?:_lock)?$)/.test(name)

export function schemaOf(draft: Draft): Schema {
  const tables = [...draft.tables.values()].filter(({ title }) => !isBookkeeping(title.name))
  return {
    tables: tables.map((table) => finishTable(table, tables)),
    views: [...draft.views.values()],
    types: [],
    extensions: [],
    ...(draft.functions.size > 0 && { functions: [...draft.functions.values()] }),
  }
}

function finishTable(table: TableDraft, tables: readonly TableDraft[]): Table {
  const primary = table.indexes.find(({ kind }) => kind === 'primary')
  const ordered = table.indexes.filter(({ kind }) => kind !== 'search')
  const ties = tiesOf(table)
  return {
    ...table.title,
    columns: table.columns.map((column) => finishColumn(column, table)),
    ...(primary && { primaryKey: finishKey(primary, table) }),
    uniqueKeys: table.indexes.filter(({ kind }) => kind === 'unique').map((index) => finishKey(index, table)),
    foreignKeys: table.foreignKeys.flatMap((key) => finishForeignKey(key, table, tables) ?? []),
    indexes: ordered.map(leadingColumns).filter((columns) => columns.length > 0),
    triggers: table.triggers,
    ...(ties.length > 0 && { ties }),
    ...(table.union && { children: table.union, partitionedBy: [] }),
    ...(!TRANSACTIONAL.includes(table.engine) && { nonTransactional: true }),
  }
}

function tiesOf({ columns, checks }: TableDraft): Tie[] {
  const tie = (name: string, formula: Formula = [], own?: string): Tie => ({
    name,
    columns: columns.map((column) => column.name).filter((column) => column === own || reads(formula, column)),
  })
  return [
    ...checks.map(({ name, formula }) => tie(name, formula)),
    ...columns.flatMap(({ name, definition }) => [tie(name, definition.check), tie(name, definition.computedAs, name)]),
  ].filter((each) => each.columns.length > 1)
}

function finishColumn({ name, definition }: ColumnDraft, table: TableDraft): Column {
  const { type, notNull, generated, computedAs, stored, updatesItself, invisible } = definition
  const firstLabel = notNull && type.name === 'enum' ? type.labels[0] : undefined
  const value = definition.default ?? (firstLabel === undefined ? undefined : mysqlStyle.string(firstLabel))
  return {
    name,
    type: sqlTypeOf(type),
    nullable: !notNull || table.doubted === true,
    ...(value !== undefined && { default: value }),
    ...(generated && { generated }),
    ...(computedAs && { computedAs: printFormula(computedAs), ...(!stored && { virtual: true }) }),
    ...(updatesItself && { updatesItself }),
    ...(invisible && { invisible }),
  }
}

const namesOf = (parts: IndexDraft['parts']): string[] => parts.flatMap(({ column }) => column?.name ?? [])

function leadingColumns({ parts }: IndexDraft): string[] {
  const expression = parts.findIndex(({ column }) => !column)
  return namesOf(expression < 0 ? parts : parts.slice(0, expression))
}

function finishKey({ name, parts }: IndexDraft, table: TableDraft): Key {
  const exact = parts.every(({ whole }) => whole)
  const enforced = exact && !table.doubted && KEEPS_KEYS.includes(table.engine)
  return { name, columns: namesOf(parts), enforced, ...(!exact && { inexact: true }) }
}

function finishForeignKey(
  key: ForeignKeyDraft,
  table: TableDraft,
  tables: readonly TableDraft[],
): ForeignKey | undefined {
  const target = tables.find(({ title }) => title.id === key.table)
  if (!target) return undefined
  const targetKeys = target.indexes.filter(({ kind }) => kind === 'primary' || kind === 'unique')
  const named = key.references.flatMap((name) => findColumn(target, name)?.name ?? [])
  const primary = namesOf(targetKeys.find(({ kind }) => kind === 'primary')?.parts ?? [])
  const references = key.references.length > 0 ? named : primary
  if (references.length !== key.columns.length) return undefined
  // InnoDB also lets a key refer to columns that are not unique, and then it does not name one row.
  const unique = targetKeys
    .map((index) => finishKey(index, target))
    .some(({ columns, enforced }) => enforced && columns.every((name) => references.includes(name)))
  const kept = !key.ignorable && !table.doubted && table.engine === 'innodb' && target.engine === 'innodb'
  const columns = key.columns.map(({ name }) => name)
  return { name: key.name, columns, table: key.table, references, enforced: kept && unique, cascades: key.cascades }
}
