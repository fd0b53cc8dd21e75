import { words } from './samples.ts'

const NAME = `(SELECT CASE WHEN typname LIKE '\\_%' THEN substr(typname, 2) || '[]' ELSE typname::text END FROM pg_type WHERE oid = `
const FUNCTIONS = `
  SELECT proname AS name, prokind AS kind, proretset AS many, provolatile AS volatility, aggnumdirectargs AS direct,
    aggkind AS ordering, provariadic <> 0 AS variadic, ${NAME} prorettype) AS result,
    (SELECT string_agg(${NAME} CASE WHEN at = pronargs AND provariadic <> 0 THEN provariadic ELSE arg END), ' ' ORDER BY at)
      FROM unnest(proargtypes::oid[]) WITH ORDINALITY u (arg, at)) AS args
  FROM pg_proc LEFT JOIN pg_aggregate ON aggfnoid = pg_proc.oid WHERE proname = ANY ($1) ORDER BY name, args`
const OPERATORS = `
  SELECT oprname AS name, concat_ws(' ', ${NAME} oprleft), ${NAME} oprright)) AS args, ${NAME} oprresult) AS result
  FROM pg_operator WHERE oprname = ANY ($1) ORDER BY name, args`
export const CASTS = `SELECT ${NAME} castsource) AS source, ${NAME} casttarget) AS target, castcontext AS context FROM pg_cast`
const RANGES = `SELECT ${NAME} rngsubtype) AS element, ${NAME} rngtypid) AS range, ${NAME} rngmultitypid) AS multi FROM pg_range ORDER BY 1`

/** Arguments that must be one of a few words, by function and position. */
const keywords = [
  ['date_trunc date_part extract', 0, "'day' 'hour' 'year'"],
  ['timezone', 0, "'UTC' 'Asia/Tokyo'"],
  ['encode decode', 1, "'hex' 'escape'"],
  ['convert convert_from convert_to', 1, "'UTF8' 'LATIN1'"],
  ['convert', 2, "'UTF8' 'LATIN1'"],
  ['to_ascii', 1, "'LATIN1'"],
  ['normalize is_normalized', 1, "'NFC'"],
  ['to_char to_number to_date to_timestamp', 1, "'9' 'YYYY'"],
  ['digest', 1, "'md5'"],
  ['hmac', 2, "'md5'"],
  ['gen_salt', 0, "'md5'"],
  ['crypt', 1, "'ab'"],
  ['encrypt decrypt', 2, "'aes' 'aes/pad:none'"],
  ['encrypt_iv decrypt_iv', 3, "'aes' 'aes/pad:none'"],
  ['setweight', 1, "'A'"],
  ['ts_filter', 1, "'{a}'"],
  ['json_to_tsvector jsonb_to_tsvector', 1, `'"all"'`],
  ['percentile_cont percentile_disc', 0, '0.5'],
]

/** Syntax that is in no catalog. */
const forms = [
  ['COLLATE', '(§ COLLATE "C")', 'text', 'text'],
  ['COLLATE', '(§ COLLATE blind)', 'text', 'text'],
  ['LIKE', '(§ LIKE §)', 'text text', 'bool'],
  ['LIKE', "(§ LIKE § ESCAPE '1')", 'text text', 'bool'],
  ['SIMILAR TO', '(§ SIMILAR TO §)', 'text text', 'bool'],
  ['AT TIME ZONE', "(§ AT TIME ZONE 'Asia/Tokyo')", 'timestamptz', 'timestamp'],
  ['subscript', '(§)[§]', 'anyarray int4', 'anyelement'],
  ['subscript', '(§)[§:§]', 'anyarray int4 int4', 'anyarray'],
  ['subscript', '(§)[§]', 'jsonb text', 'jsonb'],
  ['ARRAY', 'ARRAY[§, §]', 'anyelement anyelement', 'anyarray'],
  ['ARRAY', 'ARRAY[§, §]', 'anyarray anyarray', 'anyarray'],
  ['ANY', '(§ = ANY (§))', 'anyelement anyarray', 'bool'],
  ['ALL', '(§ <> ALL (§))', 'anyelement anyarray', 'bool'],
  ['field', '(§).x', 'pair', 'numeric'],
  ['ROW', 'ROW(§, §)::pair', 'numeric text', 'pair'],
]

const slots = (count) => Array(count).fill('§').join(', ')

function functionOf({ name, kind, many, volatility, direct, ordering, variadic, result, args: listed }) {
  const declared = listed?.split(' ') ?? []
  const all = variadic === 't' ? [...declared, declared.at(-1)] : declared
  const scope = { a: 'aggregate', w: 'window' }[kind] ?? (many === 't' || result === 'record' ? 'set' : 'scalar')
  const fixed = all.map((type, at) => {
    const given = keywords.find(([names, position]) => position === at && words(names).includes(name))
    return given ? words(given[2]) : type === 'regconfig' ? ["'english'"] : type
  })
  const callee = /^(extract|normalize|overlaps|position)$/.test(name) ? `pg_catalog."${name}"` : name
  const common = { name, scope, args: fixed, result, volatile: volatility === 'v' || (volatility === 's' && !listed) }
  if (ordering === 'o') return { ...common, text: `${name}(${slots(Number(direct))}) WITHIN GROUP (ORDER BY §)` }
  if (ordering === 'h') return undefined
  if (scope === 'aggregate')
    return { ...common, text: listed ? `${name}(${slots(all.length)} ORDER BY a.id)` : `${name}(*)` }
  const columns = /_to_record/.test(name) ? 'f (a int4)' : undefined
  return { ...common, columns, text: `${callee}(${slots(all.length)})` }
}

function operatorOf({ name, args, result }) {
  const types = args.split(' ')
  return { name, scope: 'scalar', args: types, result, text: types.length > 1 ? `(§ ${name} §)` : `(${name} §)` }
}

/** One overload for each type that a polymorphic one takes. */
function instances(operation, elements, ranges) {
  const named = [...operation.args, operation.result].join(' ')
  const choices = /any\w*range/.test(named)
    ? ranges
    : (/anyenum/.test(named) ? ['mood'] : /populate/.test(operation.name) ? ['pair'] : elements).map((element) => ({
        element,
      }))
  const settle = (type, { element, range, multi }) => {
    if (type === 'record') return 'pair'
    if (Array.isArray(type) || !/^any./.test(type)) return type
    if (type.endsWith('range')) return type.endsWith('multirange') ? multi : range
    return /(?<!non)array$/.test(type) ? `${element}[]` : element
  }
  return (/any\w/.test(named) ? choices : [{}]).map((choice) => ({
    ...operation,
    args: operation.args.map((type) => settle(type, choice)),
    result: settle(operation.result, choice),
  }))
}

/** Every overload that the server has of the functions and operators named. */
export async function overloads(session, functions, operators, elements) {
  const ranges = await session.query(RANGES)
  return [
    ...(await session.query(FUNCTIONS, [functions])).flatMap((row) => functionOf(row) ?? []),
    ...(await session.query(OPERATORS, [operators])).map(operatorOf),
    ...forms.map(([name, text, args, result]) => ({ name, scope: 'scalar', text, args: words(args), result })),
  ].flatMap((operation) => instances(operation, elements, ranges))
}
