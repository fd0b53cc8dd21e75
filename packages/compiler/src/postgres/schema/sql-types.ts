import type { SqlType } from '../../schema/model.ts'
import { arrayOf, builtinTypes, opaque } from './builtin-types.ts'
import type { Collation, FieldRow, TypeRow } from './catalog-query.ts'

export type TypeLookup = (oid: number) => SqlType

export function typeLookup(rows: readonly TypeRow[]): TypeLookup {
  const byOid = new Map(rows.map((row) => [row.oid, row]))
  const lookUp: TypeLookup = (oid) => {
    const row = byOid.get(oid)
    if (!row) throw new Error(`The catalog has no type ${oid}`)
    const { sql, labels } = row
    const fields = row.fields?.map((field) => ({ name: field.name, type: columnType(field, lookUp) }))
    if (fields) return { ...opaque('other', sql), fields }
    if (row.over) return collated({ ...lookUp(row.over), sql }, row.collation)
    if (row.element) return arrayOf(lookUp(row.element))
    if (labels) return { kind: 'enum', sql, base: sql, equality: sql, exact: true, labels }
    if (row.extension === 'citext') return { ...opaque('text', sql), equality: 'citext' }
    return (row.schema === 'pg_catalog' && builtinTypes.get(row.name)) || opaque('other', sql)
  }
  return lookUp
}

export function columnType({ type, sql, collation }: FieldRow, types: TypeLookup): SqlType {
  return collated({ ...types(type), sql }, collation)
}

/** Collations order text differently, and one that is not deterministic also makes different texts equal. */
function collated(type: SqlType, collation: Collation | undefined): SqlType {
  if (!collation || type.collation === collation.sql) return type
  return {
    ...type,
    ...(type.equality && { equality: `${type.equality} collate ${collation.sql}` }),
    ...(type.element && { element: collated(type.element, collation) }),
    exact: type.exact && collation.deterministic,
    collation: collation.sql,
  }
}
