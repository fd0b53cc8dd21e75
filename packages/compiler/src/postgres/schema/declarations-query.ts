import { callableFunctions, enumLabels, standalone, userSchema } from './catalog-query.ts'

const types = `SELECT CASE t.typtype
    WHEN 'e' THEN format('CREATE TYPE %s AS ENUM (%s)', t.oid::regtype,
      (SELECT string_agg(quote_literal(label), ', ') FROM unnest(${enumLabels}) label))
    WHEN 'd' THEN format('CREATE DOMAIN %s AS %s', t.oid::regtype, format_type(t.typbasetype, t.typtypmod))
    WHEN 'r' THEN format('CREATE TYPE %s AS RANGE (SUBTYPE = %s)', t.oid::regtype,
      (SELECT rngsubtype::regtype FROM pg_range WHERE rngtypid = t.oid))
    WHEN 'c' THEN format('CREATE TYPE %s AS (%s)', t.oid::regtype,
      (SELECT string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum)
        FROM pg_attribute WHERE attrelid = t.typrelid AND attnum > 0 AND NOT attisdropped)) END
  FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace
  WHERE ${userSchema('n.nspname')} AND ${standalone('pg_type', 't.oid')}`

// An aggregate is declared by its signature alone: a step function that returns its result type stands in for the rest.
const functions = `SELECT CASE p.prokind
    WHEN 'a' THEN format('CREATE FUNCTION %1$I.%2$I(%5$s, %4$s) RETURNS %5$s LANGUAGE sql AS ''''; '
        'CREATE AGGREGATE %1$I.%3$I(%4$s) (SFUNC = %1$I.%2$I, STYPE = %5$s)',
      n.nspname, 'securesql_' || p.proname, p.proname, oidvectortypes(p.proargtypes), p.prorettype::regtype)
    ELSE format('CREATE FUNCTION %I.%I(%s) RETURNS %s LANGUAGE sql AS ''''',
      n.nspname, p.proname, pg_get_function_arguments(p.oid), pg_get_function_result(p.oid)) END
  FROM ${callableFunctions}`

export const ownOperators = `pg_operator o JOIN pg_namespace n ON n.oid = o.oprnamespace
  WHERE ${userSchema('n.nspname')} AND ${standalone('pg_operator', 'o.oid')} AND o.oprcode <> 0`

const operators = `SELECT format('CREATE OPERATOR %I.%s (%s)', n.nspname, o.oprname, concat_ws(', ',
    'FUNCTION = ' || (SELECT format('%s.%I', pronamespace::regnamespace, proname) FROM pg_proc WHERE oid = o.oprcode),
    'LEFTARG = ' || nullif(o.oprleft, 0)::regtype, 'RIGHTARG = ' || nullif(o.oprright, 0)::regtype))
  FROM ${ownOperators}`

/** Objects that initdb makes have oids below 16384. */
export const ownCasts = `pg_cast k WHERE k.oid >= 16384 AND ${standalone('pg_cast', 'k.oid')}`

const casts = `SELECT format('CREATE CAST (%s AS %s) %s%s', k.castsource::regtype, k.casttarget::regtype,
    CASE k.castmethod WHEN 'f' THEN 'WITH FUNCTION ' || k.castfunc::regprocedure
      WHEN 'i' THEN 'WITH INOUT' ELSE 'WITHOUT FUNCTION' END,
    CASE k.castcontext WHEN 'i' THEN ' AS IMPLICIT' WHEN 'a' THEN ' AS ASSIGNMENT' END)
  FROM ${ownCasts}`

// Only their names matter to a query's types.
const names = `SELECT format('CREATE COLLATION %I.%I (LOCALE = ''C'')', n.nspname, l.collname)
  FROM pg_collation l JOIN pg_namespace n ON n.oid = l.collnamespace
  WHERE ${userSchema('n.nspname')} AND ${standalone('pg_collation', 'l.oid')}
  UNION ALL SELECT format('CREATE TEXT SEARCH CONFIGURATION %I.%I (COPY = pg_catalog.simple)', n.nspname, g.cfgname)
  FROM pg_ts_config g JOIN pg_namespace n ON n.oid = g.cfgnamespace
  WHERE ${userSchema('n.nspname')} AND ${standalone('pg_ts_config', 'g.oid')}`

/** What a snapshot needs besides its tables, so that queries can be typed against it with no server. */
export const declarationsQuery = `SELECT json_agg(ddl ORDER BY ddl COLLATE "C")
  FROM (${[types, functions, operators, casts, names].join(' UNION ALL ')}) declared(ddl) WHERE ddl IS NOT NULL`
