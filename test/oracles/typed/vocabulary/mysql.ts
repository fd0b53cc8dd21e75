import { compilerTables } from './compiler-tables.ts'
import { declaredTypes, literal } from './mysql-types.ts'
import { tried, words } from './samples.ts'

const TYPE_LISTS = words('INTEGERS TEXTS BINARIES OTHERS')

/** A type that stands for each kind of argument and result. */
const standIns = {
  integer: 'bigint',
  boolean: 'boolean',
  number: 'decimal(30,10)',
  double: 'double',
  text: 'varchar(20)',
  label: 'varchar(20)',
  bytes: 'varbinary(8)',
  moment: 'datetime(3)',
  datetime: 'datetime',
  date: 'date',
  time: 'time',
  json: 'json',
}

const CASTS = {
  number: ['SIGNED', 'UNSIGNED', 'DECIMAL(5,2)', 'DECIMAL(65,30)', 'DOUBLE', 'FLOAT'],
  text: ['CHAR', 'CHAR(2)', 'CHAR CHARACTER SET latin1'],
  bytes: ['BINARY', 'BINARY(3)'],
  moment: ['DATE', 'DATETIME', 'DATETIME(6)'],
  time: ['TIME'],
}

/** Calls with a grammar of their own, and the operators that no table lists: `[text, arguments, result]`. */
const shift = (name) => [`${name}(§, INTERVAL § DAY)`, 'moment integer', 'datetime']
const forms = {
  IF: ['IF(§, §, §)', 'any same same', 'same'],
  ISNULL: ['ISNULL(§)', 'any', 'boolean'],
  CAST: ['CAST(§ AS CHAR)', 'any', 'text'],
  CONVERT: ['CONVERT(§ USING ascii)', 'any', 'text'],
  CHAR: ['CHAR(§ USING utf8mb4)', 'integer', 'text'],
  TRIM: ['TRIM(§ FROM §)', 'text text', 'text'],
  SUBSTRING: ['SUBSTRING(§ FROM § FOR §)', 'text integer integer', 'text'],
  SUBSTR: ['SUBSTR(§, §)', 'text integer', 'text'],
  MID: ['MID(§, §, §)', 'text integer integer', 'text'],
  POSITION: ['POSITION(§ IN §)', 'text text', 'integer'],
  EXTRACT: ['EXTRACT(DAY FROM §)', 'moment', 'integer'],
  TIMESTAMPDIFF: ['TIMESTAMPDIFF(HOUR, §, §)', 'moment moment', 'integer'],
  TIMESTAMPADD: ['TIMESTAMPADD(MONTH, §, §)', 'integer moment', 'datetime'],
  ...Object.fromEntries(words('DATE_ADD DATE_SUB ADDDATE SUBDATE').map((name) => [name, shift(name)])),
  INTERVAL: ['(§ - INTERVAL § SECOND)', 'moment number', 'datetime'],
  negate: ['(- §)', 'number', 'number'],
  '~': ['(~ §)', 'integer', 'integer'],
  XOR: ['(§ XOR §)', 'any any', 'boolean'],
  LIKE: ['(§ LIKE §)', 'text text', 'boolean'],
  REGEXP: ['(§ REGEXP §)', 'text text', 'boolean'],
  'SOUNDS LIKE': ['(§ SOUNDS LIKE §)', 'text text', 'boolean'],
  BINARY: ['(BINARY §)', 'any', 'bytes'],
  COLLATE: ['(§ COLLATE utf8mb4_bin)', 'text', 'text'],
}
/** The statements write these themselves, or the compiler refuses them. */
const ELSEWHERE = words('CAN_READ VALUES VALUE MATCH DEFAULT')

const PATHS = ["'$.a'", "'$[0]'", "'$'"]
function keywordsOf(name, at) {
  if (/^json_(contains_path|search)$/.test(name)) return [undefined, ["'one'"]][at] ?? (at > 1 && PATHS)
  if (/^json_(?!array$|object|merge|contains|overlaps|equals)/.test(name)) return at === 1 && PATHS
  if (/_format$|str_to_date/.test(name)) return at === 1 && ["'%Y-%m-%d'", "'%H'"]
  return name === 'convert_tz' && at > 0 && ["'+00:00'", "'+09:00'"]
}

function callsOf([name, { args, required, variadic, result, traits }]) {
  const scope = traits.scope ?? 'scalar'
  // Some variadic functions take their arguments in pairs.
  const counts = variadic ? [required, required + 2] : [required, args.length]
  return counts.slice(0, name === 'count' ? 1 : 2).map((length) => {
    const kinds = Array.from({ length }, (_, at) => keywordsOf(name, at) || (args[at] ?? args.at(-1)))
    const text = `${name}(${kinds.map(() => '§').join(', ')})`
    return { name, scope, args: kinds, result, text, volatile: traits.stability === 'volatile' }
  })
}

/** The types and operations that the compiler accepts, as this server has them. */
export async function mysqlVocabulary(session) {
  const tables = await compilerTables('mysql', [
    ['BUILT_INS'],
    ['OPERATORS', 'arithmetic.ts'],
    ['FORMS', 'keyword-call.ts'],
    ...TYPE_LISTS.map((name) => [name, 'data-type.ts']),
  ])
  const missing = [...tables.FORMS.keys()].find((name) => !forms[name] && !ELSEWHERE.includes(name))
  if (missing) throw new Error(`Add ${missing} to the forms in test/oracles/typed/vocabulary/mysql.ts.`)
  const declared = declaredTypes(TYPE_LISTS.flatMap((list) => [...tables[list]]))
  const found = []
  for (const type of declared) found.push(await tried(session, type, literal))
  // The geometries are many and alike, so the others count three times.
  const types = found.filter(Boolean).flatMap((type) => Array(type.family === 'geometry' ? 1 : 3).fill(type))
  const operators = [...tables.OPERATORS.keys()].map((name) => [name, [`(§ ${name} §)`, 'number number', 'number']])
  const operations = [
    ...[...tables.BUILT_INS].flatMap(callsOf),
    ...[...operators, ...Object.entries(forms)].map(([name, [text, args, result]]) => ({
      name,
      scope: 'scalar',
      text,
      args: words(args),
      result,
    })),
  ]
  const named = (kind) => types.find(({ sql }) => sql === standIns[kind])
  const castable = types.filter(({ family }) => CASTS[family])
  return {
    prelude: [],
    types,
    operations,
    accepted: { types: declared.map(({ sql }) => sql), operations: operations.map(({ name }) => name) },
    literal,
    named,
    /** This server converts nearly anything to anything. */
    loose: true,
    fits: (type, kind) => !named(kind) || named(kind).family === type.family,
    mixes: (a, b) => a.family === b.family,
    assigns: (from, to) => from.family === to.family,
    castTargets: () => castable,
    casting: (_, to, dice) => `CAST(§ AS ${dice.pick(CASTS[to.family] ?? CASTS.text)})`,
  }
}
