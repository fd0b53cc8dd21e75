import type { RunSql } from '../../dialect.ts'
import type { Column, Key, Schema, Table, View } from '../../schema/model.ts'
import { catalogQuery, type CatalogRows, type ColumnRow, type IndexRow, type RelationRow } from './catalog-query.ts'
import { declarationsQuery } from './declarations-query.ts'
import { relationId } from './names.ts'
import { columnType, type TypeLookup, typeLookup } from './sql-types.ts'

/** Reads the schema of a database on PostgreSQL 13 or later. It changes nothing, and needs no right on any table. */
export async function readPostgresSchema(run: RunSql): Promise<Schema> {
  return (await readCatalog(run)).schema
}

export async function readCatalog(run: RunSql): Promise<{ readonly schema: Schema; readonly types: TypeLookup }> {
  const [result] = await run(catalogQuery(declarationsQuery))
  const rows = JSON.parse(String(result?.catalog)) as CatalogRows
  const types = typeLookup(rows.types)
  const { relations = [], extensions = [], functions = [], declarations = [] } = rows
  const byOid = new Map(relations.map((relation) => [relation.oid, relation]))
  const schema: Schema = {
    tables: relations.filter(({ form }) => form !== 'v').map((relation) => tableOf(relation, byOid, types)),
    views: relations.filter(({ form }) => form === 'v').map(viewOf),
    types: rows.types
      .filter((row) => row.named)
      .map((row) => ({ schema: row.schema, name: row.name, type: types(row.oid) })),
    extensions,
    functions: functions.map(({ least, most, ...rest }) => ({
      ...rest,
      arity: most === undefined ? [least] : [least, most],
    })),
    declarations,
  }
  return { schema, types }
}

function viewOf({ schema, name, columns = [], view = '' }: RelationRow): View {
  const sql = view.trim().replace(/;$/, '')
  return { id: relationId(schema, name), schema, name, columns: columns.map((column) => column.name), sql }
}

/** A table and all that inherit from it. One that is left out of the schema is undefined. */
type Family = readonly (RelationRow | undefined)[]
type Relations = ReadonlyMap<number, RelationRow>

function tableOf(relation: RelationRow, relations: Relations, types: TypeLookup): Table {
  const { schema, name, form, columns = [], indexes = [], foreignKeys = [] } = relation
  const family = familyOf(relation, relations)
  // Reading a table also reads those that inherit from it, and only partitions are bound by its keys.
  const binding = (form === 'r' && !relation.children) || form === 'p'
  const keys = form === 'm' ? [] : indexes.filter((index) => index.unique)
  const primary = keys.find((index) => index.primary)
  const usable = indexes.filter((index) => index.valid && !index.partial).map(leadingColumns)
  const ties = ofFamily(family, (each) => each.ties).filter((tie) => tie.columns.length > 1)
  const children = (relation.children ?? []).flatMap((oid) => relations.get(oid) ?? [])
  const unwritable = unwritableBy(relation, family)
  return {
    id: relationId(schema, name),
    schema,
    name,
    columns: columns.map((column) => columnOf(column, family, types)),
    ...(primary && { primaryKey: keyOf(primary, binding) }),
    uniqueKeys: keys.filter((index) => !index.primary).map((index) => keyOf(index, binding)),
    foreignKeys: foreignKeys.flatMap((key) => {
      const target = relations.get(key.table)
      return target
        ? [{ ...key, table: relationId(target.schema, target.name), enforced: key.enforced && binding }]
        : []
    }),
    indexes: usable.filter((leading) => leading.length > 0),
    triggers: ofFamily(family, (each) => each.triggers),
    ...(ties.length > 0 && { ties }),
    ...(children.length > 0 && { children: children.map((child) => relationId(child.schema, child.name)) }),
    ...(relation.partitionedBy && { partitionedBy: relation.partitionedBy }),
    ...(unwritable.length > 0 && { unwritable }),
  }
}

function unwritableBy({ rewrites = [] }: RelationRow, family: Family): NonNullable<Table['unwritable']> {
  // A procedure finds the rows that it checked by their ctid, which only this wrapper is known to give.
  const foreign = family.find((each) => each?.wrapper !== undefined && each.wrapper !== 'postgres_fdw')
  return [
    ...rewrites.map(({ name, events }) => ({ cause: `the rewrite rule ${name}`, events })),
    ...(foreign
      ? [{ cause: `the foreign-data wrapper ${foreign.wrapper}`, events: ['update', 'delete'] as const }]
      : []),
  ]
}

/** A write to a table also meets the triggers and constraints of its partitions. */
function ofFamily<T>(family: Family, list: (relation: RelationRow) => readonly T[] | undefined): readonly T[] {
  const all = family.flatMap((each) => (each && list(each)) ?? [])
  return [...new Map(all.map((item) => [JSON.stringify(item), item])).values()]
}

function familyOf(relation: RelationRow, relations: Relations): Family {
  const family = new Set([relation.oid])
  for (const oid of family) for (const child of relations.get(oid)?.children ?? []) family.add(child)
  return [...family].map((oid) => relations.get(oid))
}

function columnOf(row: ColumnRow, family: Family, types: TypeLookup): Column {
  // A child can drop its NOT NULL, and nothing enforces a foreign table's.
  const required = family.every(
    (each) => each?.form !== 'f' && each?.columns?.some(({ name, nullable }) => name === row.name && !nullable),
  )
  const computedAlike = family.every((each) =>
    each?.columns?.some(({ name, computedAs }) => name === row.name && computedAs === row.computedAs),
  )
  return {
    name: row.name,
    type: columnType(row, types),
    nullable: !required,
    ...(row.default !== undefined && { default: row.default }),
    ...(row.identity && { generated: row.identity === 'a' ? 'identity-always' : 'identity' }),
    ...(row.computed && { generated: 'computed' }),
    ...(row.computedAs && computedAlike && { computedAs: `(${row.computedAs})` }),
    ...(row.virtual && { virtual: true }),
  }
}

function keyOf(index: IndexRow, binding: boolean): Key {
  const plain = index.keys.filter((key) => key !== null)
  const loose = index.partial || index.foreignEquality || plain.length < index.keys.length
  return {
    name: index.name,
    columns: [...new Set([...plain, ...(index.inExpressions ?? [])])],
    enforced: binding && index.valid && index.immediate && !loose,
    ...((loose || index.nullsCollide) && { inexact: true }),
  }
}

function leadingColumns({ keys }: IndexRow): readonly string[] {
  return keys.slice(0, keys.includes(null) ? keys.indexOf(null) : undefined).filter((key) => key !== null)
}
