import pg from 'pg'
import { documents, family, familyOf, moments, numbers, texts, times, uuids, words } from './samples.ts'

const ranges = (types, [a, b, c], wrap = (range) => range) =>
  family(types, [`[${a},${b})`, `[${b},${c})`].map(wrap), ['empty', '(,)', `[${c},)`, `[${a},${a}]`].map(wrap))
const multi = (range) => (range === 'empty' ? '{}' : `{${range}}`)
const DAYS = ['2024-01-01', '2024-01-02', '2024-01-05']

const families = {
  boolean: family('bool', ['true', 'false']),
  number: numbers('int2 int4 int8 numeric float4 float8 money oid'),
  text: texts('text varchar bpchar name char citext'),
  moment: moments('date timestamp timestamptz', [
    'infinity',
    '-infinity',
    '5874897-12-31',
    '294276-12-31',
    '4713-01-01 BC',
  ]),
  time: times('time timetz', ['24:00:00', '02:00:00+01']),
  interval: family(
    'interval',
    ['1 day', '2 days', '1 mon'],
    ['0', '24 hours', '30 days', '-1 day', '1.6 s', '178000000 years'],
  ),
  uuid: uuids('uuid'),
  json: documents('json jsonb'),
  bytes: family('bytea', ['1', '2', 'a'], ['', '\\x00', '\\xff', '\\xc328']),
  bits: family('bit varbit', ['1', '0', '101', '010'], ['', '1010', '1'.repeat(70)]),
  network: family('inet cidr', ['10.0.0.1', '10.0.0.2'], ['10.0.0.1/8', '0.0.0.0/0', '255.255.255.255', '::1']),
  mac: family('macaddr macaddr8', ['08:00:2b:01:02:03', '08:00:2b:01:02:04'], ['ff:ff:ff:ff:ff:ff:ff:ff']),
  tsvector: family('tsvector', ['a b', 'a:1 c:2'], ['', 'a:16383A']),
  tsquery: family('tsquery', ['a', 'a & b'], ['', '!a', 'a <16384> b']),
  jsonpath: family('jsonpath', ['$.a', '$[*]', '$.a == 1'], ['strict $.b', '$.a / 0', '$x']),
  xml: family('xml', ['<a/>', '<b>1</b>'], ['', 'a']),
  point: family('point', ['(1,1)', '(2,3)'], ['(0,0)', '(1e308,1e308)', '(NaN,1)', '(1e-300,1)']),
  line: family('line', ['{1,1,1}', '{1,2,3}'], ['{0,1,0}', '{1e308,1e-300,1}']),
  shape: family(
    'lseg box path polygon',
    ['((1,1),(2,2))', '((0,1),(3,4))'],
    ['((0,0),(0,0))', '((-1e308,0),(1e308,1e308))'],
  ),
  circle: family('circle', ['<(1,1),1>', '<(2,2),3>'], ['<(0,0),0>', '<(1e308,1e308),1e308>']),
  range: ranges('int4range int8range numrange', [1, 2, 5]),
  period: ranges('tsrange tstzrange daterange', DAYS),
  ranges: ranges('int4multirange int8multirange nummultirange', [1, 2, 5], multi),
  periods: ranges('tsmultirange tstzmultirange datemultirange', DAYS, multi),
  hstore: family('hstore', ['a=>1', 'a=>2,b=>1'], ['', 'a=>NULL']),
  ltree: family('ltree lquery', ['a', 'a.b'], ['', '*.a', 'a.b.c.d.e']),
  ltxtquery: family('ltxtquery', ['a', 'a & b']),
  enum: family('mood', ['low', 'mid', 'top']),
  composite: family('pair', ['(1,a)', '(2,b)'], ['(0,)', '(,)', '(1.0,a)', '(1.04,A)']),
}

/** What a schema may need first, each with the words that show it is needed. */
export const definitions = [
  ['mood', "CREATE TYPE mood AS ENUM ('top', 'low', 'mid')"],
  ['pair', 'CREATE TYPE pair AS (x numeric(4,1), y text)'],
  ['positive', 'CREATE DOMAIN positive AS int4 CHECK (VALUE > 0)'],
  ['code', 'CREATE DOMAIN code AS varchar(3)'],
  ['price', 'CREATE DOMAIN price AS numeric(5,2)'],
  ['blind', "CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false)"],
]

/** Other ways to declare a type. */
const variants = {
  int4: ['positive'],
  numeric: ['numeric(5,2)', 'numeric(3,0)', 'price'],
  text: ['text COLLATE "POSIX"', 'text COLLATE blind'],
  varchar: ['varchar(3)', 'code'],
  bpchar: ['char(3)'],
  timestamp: ['timestamp(0)'],
  timestamptz: ['timestamptz(0)'],
  time: ['time(0)'],
  interval: ['interval(0)', 'interval day'],
  bit: ['bit(3)'],
  varbit: ['varbit(3)'],
}
const ARRAY_COLUMNS = words('int2 int4 int8 numeric numeric(5,2) float8 text varchar(3) date mood')

export function arrayOf({ name, sql, cast, family: kin, harmless, poison, alike }) {
  const [first, second = first] = harmless
  return {
    name: `${name}[]`,
    sql: `${sql}[]`,
    cast: `${cast}[]`,
    family: `${kin}[]`,
    alike: alike.map((pair) => pair.map((value) => [value])),
    harmless: [[first], [first, second], [second]],
    poison: [[], [null], [[first], [second]], ...poison.map((value) => [value])],
  }
}

/** The types of columns. `name` is the one that overloads go by, and `cast` is how a cast spells the type. */
export function declaredTypes(names) {
  const scalars = [...names, 'mood', 'pair'].flatMap((name) =>
    [name === 'char' ? '"char"' : name, ...(variants[name] ?? [])].map((sql) => ({
      name,
      sql,
      cast: sql.replace(/ COLLATE .*/, ''),
      ...familyOf(families, name, 'postgres-types.ts'),
    })),
  )
  return { scalars, inArrays: ({ sql }) => ARRAY_COLUMNS.includes(sql) }
}

function textOf(value) {
  if (!Array.isArray(value)) return value
  return `{${value.map((item) => (Array.isArray(item) ? textOf(item) : item === null ? 'NULL' : JSON.stringify(item)))}}`
}

export const literal = (value) => (value === null ? 'NULL' : pg.escapeLiteral(textOf(value)).trim())
