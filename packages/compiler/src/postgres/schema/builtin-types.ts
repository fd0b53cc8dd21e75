import type { SqlType, TypeKind } from '../../schema/model.ts'
import { words } from './names.ts'

const exact = (kind: TypeKind, sql: string, equality: string = sql): SqlType => ({
  kind,
  sql,
  base: sql,
  equality,
  exact: true,
})
const inexact = (kind: TypeKind, sql: string): SqlType => ({ ...exact(kind, sql), exact: false })
export const opaque = (kind: TypeKind, sql: string): SqlType => ({ kind, sql, base: sql, exact: false })

export const TEXT = exact('text', 'text')
export const INT4 = exact('integer', 'integer')
export const INT8 = exact('integer', 'bigint', 'integer')
export const NUMERIC = inexact('decimal', 'numeric')

const others = words(`
  money inet cidr macaddr macaddr8 tsvector tsquery jsonpath xml oid point line lseg box path polygon circle
  int4range int8range numrange tsrange tstzrange daterange
  int4multirange int8multirange nummultirange tsmultirange tstzmultirange datemultirange`)

/** The built-in types that a cast may name, by their names in pg_type. The reg* types read the catalog, so are not here. */
export const builtinTypes: ReadonlyMap<string, SqlType> = new Map([
  ['bool', exact('boolean', 'boolean')],
  ['int2', exact('integer', 'smallint', 'integer')],
  ['int4', INT4],
  ['int8', INT8],
  ['numeric', NUMERIC],
  ['float4', inexact('float', 'real')],
  ['float8', inexact('float', 'double precision')],
  ['text', TEXT],
  ['varchar', exact('text', 'character varying', 'text')],
  ['bpchar', inexact('text', 'bpchar')],
  ['name', opaque('text', 'name')],
  ['char', opaque('other', '"char"')],
  ['uuid', exact('uuid', 'uuid')],
  ['date', exact('date', 'date')],
  ['timestamp', exact('timestamp', 'timestamp without time zone')],
  ['timestamptz', exact('timestamp', 'timestamp with time zone')],
  ['time', exact('time', 'time without time zone')],
  ['timetz', inexact('time', 'time with time zone')],
  ['interval', inexact('other', 'interval')],
  ['json', opaque('json', 'json')],
  ['jsonb', inexact('json', 'jsonb')],
  ['bytea', exact('binary', 'bytea')],
  // A bare `bit` means bit(1), which would cut a longer value short.
  ['bit', { ...opaque('other', '"bit"'), base: 'bit varying' }],
  ['varbit', opaque('other', 'bit varying')],
  ...others.map((name) => [name, opaque('other', name)] as const),
])

export function arrayOf(element: SqlType): SqlType {
  // A domain over an array cannot shed its name here: `integer[][]` is not an array of arrays.
  const base = element.kind === 'array' ? element.sql : element.base
  return { kind: 'array', sql: `${element.sql}[]`, base: `${base}[]`, exact: false, element }
}

/** The type without its length or domain, so that it cuts no value short and rejects none. */
export function baseOf(type: SqlType): SqlType {
  return { ...type, sql: type.base, ...(type.element && { element: baseOf(type.element) }) }
}

export const DEFAULT_COLLATION = 'pg_catalog."default"'
