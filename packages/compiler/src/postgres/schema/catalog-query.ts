import type { SchemaFunction, Tie, Trigger } from '../../schema/model.ts'

export interface Collation {
  readonly sql: string
  readonly deterministic: boolean
}

export interface TypeRow {
  readonly oid: number
  readonly schema: string
  readonly name: string
  readonly sql: string
  /** Whether the schema or an extension declares it, rather than its being built in, an array or a table's row. */
  readonly named: boolean
  readonly extension?: string
  readonly over?: number
  readonly element?: number
  readonly labels?: readonly string[]
  readonly collation?: Collation
  readonly fields?: readonly FieldRow[]
}

export interface FieldRow {
  readonly name: string
  readonly type: number
  readonly sql: string
  readonly collation?: Collation
}

export interface ColumnRow extends FieldRow {
  readonly nullable: boolean
  readonly default?: string
  readonly identity: string
  readonly computed: boolean
  readonly virtual: boolean
  readonly computedAs?: string
}

export interface IndexRow {
  readonly name: string
  readonly primary: boolean
  readonly unique: boolean
  readonly valid: boolean
  readonly immediate: boolean
  readonly partial: boolean
  /** It compares otherwise than `=` on its columns does. */
  readonly foreignEquality: boolean
  readonly nullsCollide: boolean
  /** Null stands for an expression. */
  readonly keys: readonly (string | null)[]
  readonly inExpressions?: readonly string[]
}

export interface ForeignKeyRow {
  readonly name: string
  readonly columns: readonly string[]
  readonly table: number
  readonly references: readonly string[]
  readonly enforced: boolean
  readonly cascades: readonly ('update' | 'delete')[]
}

export interface RelationRow {
  readonly oid: number
  readonly schema: string
  readonly name: string
  /** `relkind`: r (table), p(artitioned), f(oreign), m(aterialized view) or v(iew). */
  readonly form: string
  readonly children?: readonly number[]
  readonly partitionedBy?: readonly string[]
  /** A foreign table's. */
  readonly wrapper?: string
  readonly rewrites?: readonly Trigger[]
  readonly view?: string
  readonly columns?: readonly ColumnRow[]
  readonly indexes?: readonly IndexRow[]
  readonly foreignKeys?: readonly ForeignKeyRow[]
  readonly triggers?: readonly Trigger[]
  readonly ties?: readonly Tie[]
}

export interface CatalogRows {
  readonly types: readonly TypeRow[]
  readonly relations?: readonly RelationRow[]
  readonly extensions?: readonly { readonly name: string; readonly schema: string }[]
  readonly functions?: readonly (Omit<SchemaFunction, 'arity'> & { readonly least: number; readonly most?: number })[]
  readonly declarations?: readonly string[]
}

export const userSchema = (name: string): string => `(${name} !~ '^pg_' AND ${name} <> 'information_schema')`

/** Not a part of an extension, nor made by the server for some other object. */
export const standalone = (catalog: string, oid: string): string => `NOT EXISTS (SELECT FROM pg_depend d
  WHERE d.classid = '${catalog}'::regclass AND d.objid = ${oid} AND d.objsubid = 0 AND d.deptype IN ('e', 'i'))`

const columnNames = (table: string, numbers: string): string => `ARRAY(SELECT a.attname
  FROM unnest(${numbers}) WITH ORDINALITY u(number, place)
  LEFT JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = u.number ORDER BY u.place)`

export const enumLabels = `ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder)`

const collation = (oid: string): string => `(SELECT
  json_build_object('sql', l.oid::regcollation::text, 'deterministic', l.collisdeterministic)
  FROM pg_collation l WHERE l.oid = ${oid} AND l.collname <> 'default')`

const field = `'name', a.attname, 'type', a.atttypid::bigint, 'sql', format_type(a.atttypid, a.atttypmod),
  'collation', ${collation('a.attcollation')}`

const fields = `SELECT coalesce(json_agg(json_build_object(${field}) ORDER BY a.attnum), '[]')
  FROM pg_attribute a WHERE a.attrelid = t.typrelid AND a.attnum > 0 AND NOT a.attisdropped`

const types = `SELECT json_agg(json_build_object(
    'oid', t.oid::bigint, 'schema', n.nspname, 'name', t.typname, 'sql', format_type(t.oid, -1),
    'named', ${userSchema('n.nspname')} AND t.typisdefined AND e.oid IS NULL AND coalesce(c.relkind, 'c') = 'c',
    'extension', (SELECT x.extname FROM pg_depend d JOIN pg_extension x ON x.oid = d.refobjid
      WHERE d.classid = 'pg_type'::regclass AND d.objid = t.oid AND d.deptype = 'e'),
    'over', nullif(t.typbasetype, 0)::bigint, 'element', e.oid::bigint,
    'collation', ${collation('t.typcollation')},
    'fields', CASE WHEN t.typtype = 'c' AND ${userSchema('n.nspname')} THEN (${fields}) END,
    'labels', CASE t.typtype WHEN 'e' THEN ${enumLabels} END
  ) ORDER BY n.nspname, t.typname)
  FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace
  LEFT JOIN pg_type e ON e.typarray = t.oid LEFT JOIN pg_class c ON c.oid = t.typrelid`

const columns = `SELECT json_agg(json_build_object(${field},
    'nullable', NOT a.attnotnull OR EXISTS (SELECT FROM pg_constraint k
      WHERE k.conrelid = c.oid AND k.contype = 'n' AND NOT k.convalidated AND k.conkey[1] = a.attnum),
    'default', CASE WHEN a.attgenerated <> '' THEN NULL
      WHEN a.attidentity <> '' THEN (SELECT format('nextval(%L::regclass)', d.objid::regclass) FROM pg_depend d
        WHERE d.classid = 'pg_class'::regclass AND d.refclassid = d.classid AND d.deptype = 'i'
          AND d.refobjid = coalesce(pg_partition_root(c.oid), c.oid) AND d.objsubid = 0
          AND d.refobjsubid = (SELECT attnum FROM pg_attribute WHERE attrelid = d.refobjid AND attname = a.attname))
      ELSE coalesce(pg_get_expr(f.adbin, f.adrelid), pg_get_expr(t.typdefaultbin, 0)) END,
    'computedAs', CASE WHEN a.attgenerated <> '' AND f.adbin::text !~ ':varattno -' THEN pg_get_expr(f.adbin, f.adrelid) END,
    'identity', a.attidentity, 'computed', a.attgenerated <> '', 'virtual', a.attgenerated = 'v'
  ) ORDER BY a.attnum)
  FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
  LEFT JOIN pg_attrdef f ON f.adrelid = a.attrelid AND f.adnum = a.attnum
  WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped`

// Columns that later servers added are read through to_jsonb, so that the query also runs where they are missing.
const indexes = `SELECT json_agg(json_build_object(
    'name', x.relname, 'primary', i.indisprimary, 'unique', i.indisunique, 'valid', i.indisvalid,
    'immediate', i.indimmediate, 'partial', i.indpred IS NOT NULL,
    'nullsCollide', to_jsonb(i) @> '{"indnullsnotdistinct": true}',
    'foreignEquality', i.indisexclusion OR EXISTS (SELECT FROM generate_series(0, i.indnkeyatts - 1) k
      JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[k] JOIN pg_opclass o ON o.oid = i.indclass[k]
      WHERE NOT (o.opcdefault OR o.opcname ~ '^(text|varchar)_(pattern_)?ops$')
        OR o.opcintype = 'text'::regtype AND format_type(a.atttypid, NULL) ~ 'citext$'
        OR a.attcollation <> i.indcollation[k] AND EXISTS (SELECT FROM pg_collation l
          WHERE l.oid IN (a.attcollation, i.indcollation[k]) AND NOT l.collisdeterministic)),
    'keys', ${columnNames('c.oid', '(i.indkey::int2[])[0:i.indnkeyatts - 1]')},
    'inExpressions', ARRAY(SELECT a.attname FROM pg_attribute a
      WHERE a.attrelid = c.oid AND i.indexprs::text LIKE '%:varattno ' || a.attnum || ' %' ORDER BY a.attnum)
  ) ORDER BY x.relname)
  FROM pg_index i JOIN pg_class x ON x.oid = i.indexrelid WHERE i.indrelid = c.oid`

// A key that refers to a partitioned table has a hidden copy for each partition, which alone would be false.
const foreignKeys = `SELECT json_agg(json_build_object(
    'name', k.conname, 'table', k.confrelid::bigint,
    'columns', ${columnNames('k.conrelid', 'k.conkey')}, 'references', ${columnNames('k.confrelid', 'k.confkey')},
    'enforced', k.convalidated AND NOT k.condeferrable AND NOT to_jsonb(k) @> '{"conperiod": true}'
      AND NOT EXISTS (SELECT FROM pg_trigger g WHERE g.tgconstraint = k.oid AND g.tgenabled NOT IN ('O', 'A')),
    'cascades', array_remove(ARRAY[CASE WHEN k.confupdtype IN ('c', 'n', 'd') THEN 'update' END,
      CASE WHEN k.confdeltype IN ('c', 'n', 'd') THEN 'delete' END], NULL)
  ) ORDER BY k.conname)
  FROM pg_constraint k WHERE k.conrelid = c.oid AND k.contype = 'f'
    AND NOT EXISTS (SELECT FROM pg_constraint p WHERE p.oid = k.conparentid AND p.conrelid = k.conrelid)`

const ruleEvents = `ARRAY[CASE ev_type WHEN '2' THEN 'update' WHEN '3' THEN 'insert' ELSE 'delete' END]`

// A procedure writes inside WITH, where the only rule that can run is one that always puts one write in its place.
const rewrites = `SELECT json_agg(json_build_object('name', rulename, 'events', ${ruleEvents}) ORDER BY rulename)
  FROM pg_rewrite WHERE ev_class = c.oid AND ev_type <> '1' AND ev_enabled IN ('O', 'A')
    AND NOT (is_instead AND ev_qual::text = '<>' AND ev_action::text ~ ':returningList [(]'
      AND ev_action::text !~ ':commandType [2-4] .*:commandType [2-4] ')`

const partitionedBy = `SELECT ARRAY(SELECT a.attname FROM pg_attribute a WHERE a.attrelid = c.oid AND a.attnum > 0
    AND (a.attnum = ANY (p.partattrs) OR p.partexprs::text ~ (':varattno (0|' || a.attnum || ') ')) ORDER BY a.attnum)
  FROM pg_partitioned_table p WHERE p.partrelid = c.oid`

const wrapper = `SELECT w.fdwname FROM pg_foreign_table f JOIN pg_foreign_server s ON s.oid = f.ftserver
  JOIN pg_foreign_data_wrapper w ON w.oid = s.srvfdw WHERE f.ftrelid = c.oid`

// A rewrite rule, like a trigger, makes a write do more than it says.
const triggers = `SELECT json_agg(json_build_object('name', g.name, 'events', g.events) ORDER BY g.name) FROM (
    SELECT tgname AS name, array_remove(ARRAY[CASE WHEN tgtype & 4 > 0 THEN 'insert' END,
      CASE WHEN tgtype & 16 > 0 THEN 'update' END, CASE WHEN tgtype & 8 > 0 THEN 'delete' END], NULL) AS events
    FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal AND tgenabled <> 'D'
    UNION ALL
    SELECT rulename, ${ruleEvents}
    FROM pg_rewrite WHERE ev_class = c.oid AND ev_type <> '1' AND ev_enabled <> 'D'
  ) g WHERE cardinality(g.events) > 0`

// A column numbered 0 in an expression is the whole row.
const ties = `SELECT json_agg(json_build_object('name', e.name, 'columns', ARRAY(SELECT a.attname FROM pg_attribute a
    WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
      AND (a.attnum = ANY (e.numbers) OR e.tree ~ (':varattno (0|' || a.attnum || ') ')) ORDER BY a.attnum)
  ) ORDER BY e.name) FROM (
    SELECT k.conname, k.conkey, concat(k.conbin, i.indexprs, i.indpred)
    FROM pg_constraint k LEFT JOIN pg_index i ON i.indexrelid = k.conindid
    WHERE k.conrelid = c.oid AND (k.contype = 'c' OR k.contype <> 'f' AND i.indisexclusion)
    UNION ALL
    SELECT a.attname, ARRAY[a.attnum], f.adbin::text
    FROM pg_attribute a JOIN pg_attrdef f ON f.adrelid = a.attrelid AND f.adnum = a.attnum
    WHERE a.attrelid = c.oid AND a.attgenerated <> ''
  ) e(name, numbers, tree)`

const relations = `SELECT json_agg(json_build_object(
    'oid', c.oid::bigint, 'schema', n.nspname, 'name', c.relname, 'form', c.relkind,
    'children', (SELECT json_agg(inhrelid::bigint ORDER BY inhrelid::regclass::text COLLATE "C") FROM pg_inherits WHERE inhparent = c.oid),
    'view', CASE c.relkind WHEN 'v' THEN pg_get_viewdef(c.oid) END,
    'columns', (${columns}), 'indexes', (${indexes}), 'foreignKeys', (${foreignKeys}), 'triggers', (${triggers}),
    'ties', (${ties}), 'rewrites', (${rewrites}), 'partitionedBy', (${partitionedBy}), 'wrapper', (${wrapper})
  ) ORDER BY n.nspname, c.relname)
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'f', 'm', 'v') AND ${userSchema('n.nspname')} AND ${standalone('pg_class', 'c.oid')}
    AND c.relname !~ '^(securesql_|kysely_migration(_lock)?$)'`

const extensions = `SELECT json_agg(json_build_object('name', x.extname, 'schema', n.nspname) ORDER BY x.extname)
  FROM pg_extension x JOIN pg_namespace n ON n.oid = x.extnamespace WHERE x.extname <> 'plpgsql'`

export const callableFunctions = `pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace
  WHERE ${userSchema('n.nspname')} AND ${standalone('pg_proc', 'p.oid')} AND p.proname !~ '^securesql_'
    AND p.prokind <> 'p' AND p.prorettype NOT IN ('trigger'::regtype, 'event_trigger'::regtype)`

const functions = `SELECT json_agg(json_build_object(
    'schema', n.nspname, 'name', p.proname,
    'least', p.pronargs - p.pronargdefaults, 'most', CASE p.provariadic WHEN 0 THEN p.pronargs END,
    'scope', CASE WHEN p.prokind = 'a' THEN 'aggregate' WHEN p.prokind = 'w' THEN 'window'
      WHEN p.proretset THEN 'set' ELSE 'scalar' END,
    'volatile', p.provolatile = 'v',
    'columns', coalesce(
      (SELECT json_agg(a.attname ORDER BY a.attnum) FROM pg_type t JOIN pg_attribute a ON a.attrelid = t.typrelid
        WHERE t.oid = p.prorettype AND a.attnum > 0 AND NOT a.attisdropped),
      (SELECT json_agg(o.name ORDER BY o.place)
        FROM unnest(p.proargnames, p.proargmodes) WITH ORDINALITY o(name, mode, place)
        WHERE o.mode IN ('o', 'b', 't') HAVING bool_and(o.name <> '')))
  ) ORDER BY n.nspname, p.proname, oidvectortypes(p.proargtypes) COLLATE "C")
  FROM ${callableFunctions}`

/**
 * One statement, so that it sees one state. With an empty search path the server qualifies every name that it prints.
 * The select list is evaluated in order, so the path is emptied first and put back last.
 */
export const catalogQuery = (declarations: string): string => `SELECT set_config('search_path', '', true) AS emptied,
  json_strip_nulls(json_build_object('types', (${types}), 'relations', (${relations}), 'extensions', (${extensions}),
    'functions', (${functions}), 'declarations', (${declarations})))::text AS catalog,
  set_config('search_path', before.path, true) AS restored
  FROM (SELECT current_setting('search_path') AS path OFFSET 0) before`
