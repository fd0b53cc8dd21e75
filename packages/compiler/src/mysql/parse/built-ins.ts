import type { Operation } from '../../sql/tree.ts'
import { LENIENT, STRICT, type Traits } from './operation.ts'

/** What an argument is read as. `same` is the type that all such arguments share, and `any` is left as it is. */
export type ArgumentKind = 'text' | 'integer' | 'number' | 'double' | 'moment' | 'json' | 'bytes' | 'same' | 'any'

/**
 * `text` is made from the text arguments, and is bytes if one of them is. `label` is text in a collation of its own.
 * `same` is the type that the `same` arguments share, and `first` is that of the first argument. `special` has a rule
 * of its own in describe/result-type.ts, or is not known.
 */
type ResultKind =
  | ('integer' | 'double' | 'date' | 'datetime' | 'time' | 'json' | 'bytes')
  | ('text' | 'label' | 'same' | 'first' | 'special')

export interface BuiltIn {
  readonly traits: Traits
  readonly args: readonly ArgumentKind[]
  readonly required: number
  /** Whether the last argument may be repeated. */
  readonly variadic: boolean
  readonly result: ResultKind
}

type Signatures = Readonly<Record<string, `${string}-> ${ResultKind}`>>

/** Each key lists functions of one signature, in which `?` marks an optional argument and `...` any number of them. */
function group(traits: Traits, signatures: Signatures): [string, BuiltIn][] {
  return Object.entries(signatures).flatMap(([names, signature]) => {
    const written = signature.split(' ').slice(0, -2)
    const builtIn: BuiltIn = {
      traits,
      args: written.map((arg) => arg.replace(/[?.]+$/, '') as ArgumentKind),
      required: written.filter((arg) => /\w$/.test(arg)).length,
      variadic: signature.includes('...'),
      result: signature.split(' ').at(-1) as ResultKind,
    }
    return names.split(' ').map((name): [string, BuiltIn] => [name, builtIn])
  })
}

const TEXT_FUNCTIONS = [
  ...group(STRICT, {
    'lower lcase upper ucase ltrim rtrim reverse soundex': 'text -> text',
    concat: 'text text... -> text',
    'left right': 'text integer -> text',
    substring: 'text integer integer? -> text',
    substring_index: 'text text integer -> text',
    replace: 'text text text -> text',
    insert: 'text integer integer text -> text',
    'length octet_length char_length character_length bit_length ascii ord crc32': 'text -> integer',
    'instr strcmp find_in_set': 'text text -> integer',
    locate: 'text text integer? -> integer',
    'md5 sha sha1 hex to_base64': 'any -> label',
  }),
  ...group(LENIENT, {
    concat_ws: 'text text text... -> text',
    'lpad rpad': 'text integer text? -> text',
    repeat: 'text integer -> text',
    space: 'integer -> label',
    quote: 'text -> text',
    'elt make_set': 'integer text text... -> text',
    sha2: 'any integer -> special',
    'unhex from_base64': 'text -> bytes',
    format: 'number integer text? -> label',
    'bin oct': 'integer -> label',
    conv: 'any integer integer -> label',
  }),
  ...group(
    {},
    {
      regexp_replace: 'text text text -> text',
      regexp_substr: 'text text -> text',
      regexp_instr: 'text text -> integer',
      'inet_aton is_ipv4 is_ipv6': 'text -> integer',
      inet_ntoa: 'integer -> label',
      inet6_aton: 'text -> bytes',
      inet6_ntoa: 'bytes -> label',
    },
  ),
]

const NUMBER_FUNCTIONS = [
  ...group(STRICT, { sign: 'number -> integer', bit_count: 'integer -> integer', pi: '-> double' }),
  ...group(LENIENT, {
    'sqrt ln log2 log10 sin cos asin acos': 'double -> double',
    'log atan atan2': 'double double? -> double',
  }),
  ...group(STRICT, { 'abs ceil ceiling floor': 'number -> special' }),
  ...group(STRICT, { round: 'number integer? -> special', truncate: 'number integer -> special' }),
  ...group(
    {},
    {
      mod: 'number number -> special',
      'pow power': 'double double -> double',
      'exp tan cot degrees radians': 'double -> double',
    },
  ),
]

const DATE_FUNCTIONS = group(LENIENT, {
  'year quarter month day dayofmonth dayofweek dayofyear weekday weekofyear': 'moment -> integer',
  'hour minute second microsecond to_days to_seconds': 'moment -> integer',
  'week yearweek': 'moment integer? -> integer',
  'period_add period_diff': 'integer integer -> integer',
  datediff: 'moment moment -> integer',
  'dayname monthname': 'moment -> label',
  'date_format time_format': 'moment any -> label',
  'date last_day': 'moment -> date',
  from_days: 'integer -> date',
  makedate: 'integer integer -> date',
  time: 'moment -> time',
  timediff: 'moment moment -> time',
  maketime: 'integer integer number -> time',
  sec_to_time: 'number -> time',
  timestamp: 'moment moment? -> datetime',
  convert_tz: 'moment any any -> datetime',
  'addtime subtime': 'moment moment -> special',
  'time_to_sec unix_timestamp': 'moment -> special',
  from_unixtime: 'number any? -> special',
  str_to_date: 'any any -> special',
})

const JSON_FUNCTIONS = group(
  {},
  {
    'json_array json_object': 'any... -> json',
    'json_extract json_remove': 'json any any... -> json',
    'json_set json_insert json_replace json_array_append json_array_insert': 'json any any any... -> json',
    'json_merge json_merge_patch json_merge_preserve': 'json json json... -> json',
    json_query: 'json any -> json',
    json_keys: 'json any? -> special',
    json_search: 'json any any any... -> special',
    'json_compact json_pretty': 'json -> json',
    json_value: 'json any -> text',
    json_type: 'json -> label',
    json_unquote: 'any -> special',
    json_quote: 'any -> label',
    'json_valid json_depth': 'json -> integer',
    json_length: 'json any? -> integer',
    json_exists: 'json any -> integer',
    json_contains: 'json json any? -> integer',
    json_contains_path: 'json any any any... -> integer',
    'json_overlaps json_equals': 'json json -> integer',
  },
)

const CHOICES = [
  ...group({ nulls: 'all' }, { coalesce: 'same same... -> same', ifnull: 'same same -> same' }),
  ...group({ nulls: 'never' }, { field: 'same same same... -> integer' }),
  ...group(LENIENT, { nullif: 'same same -> first', 'greatest least': 'same same same... -> same' }),
]

const VOLATILE = group(
  { nulls: 'never', stability: 'volatile' },
  {
    rand: 'integer? -> double',
    uuid: '-> label',
  },
)

const AGGREGATE: Traits = { scope: 'aggregate' }
const AGGREGATES = [
  ...group({ ...AGGREGATE, nulls: 'never' }, { count: 'any any... -> integer' }),
  ...group({ ...AGGREGATE, nulls: 'never' }, { 'bit_and bit_or bit_xor': 'integer -> integer' }),
  ...group({ ...AGGREGATE, nulls: 'empty' }, { 'min max': 'any -> special', 'sum avg': 'number -> special' }),
  ...group(AGGREGATE, { 'std stddev stddev_pop stddev_samp variance var_pop var_samp': 'double -> double' }),
  ...group({ ...AGGREGATE, stability: 'order' }, { group_concat: 'text text... -> text' }),
  ...group(
    { scope: 'aggregate', stability: 'order' },
    { json_arrayagg: 'any -> json', json_objectagg: 'any any -> json' },
  ),
]

const WINDOW: Traits = { scope: 'window' }
const WINDOWS = [
  ...group({ ...WINDOW, nulls: 'never' }, { 'rank dense_rank': '-> integer', 'percent_rank cume_dist': '-> double' }),
  ...group({ ...WINDOW, nulls: 'never', stability: 'order' }, { row_number: '-> integer' }),
  ...group({ ...WINDOW, stability: 'order' }, { 'first_value last_value': 'any -> first' }),
  ...group(
    { ...WINDOW, stability: 'order' },
    { ntile: 'integer -> integer', 'lag lead': 'any integer? -> first', nth_value: 'any integer -> first' },
  ),
]

/** The functions that a query may call. None reads a table, a file or the state of the session. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map([
  ...TEXT_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...JSON_FUNCTIONS,
  ...CHOICES,
  ...VOLATILE,
  ...AGGREGATES,
  ...WINDOWS,
])

/** The operators and keyword forms, under the names that the parser gives them. */
const FORMS: ReadonlyMap<string, BuiltIn> = new Map(
  group(
    {},
    {
      '+ - * / % negate': 'number... -> special',
      div: 'number number -> integer',
      '| & ^ << >> ~ xor': 'integer... -> integer',
      'like regexp sounds_like': 'text... -> integer',
      between: 'same... -> integer',
      trim: 'text... -> text',
      binary: 'any -> bytes',
      char: 'integer... -> special',
      'date_add date_sub': 'moment integer -> special',
      extract: 'moment -> integer',
      timestampdiff: 'moment moment -> integer',
    },
  ),
)

export function signatureOf(operation: Operation): BuiltIn | undefined {
  const name = plainName(operation)
  return BUILT_INS.get(name) ?? FORMS.get(name)
}

/** `sum` for `sum distinct` and `sum over` too. */
export const plainName = ({ name }: Operation): string => name.replace(/ (?:distinct|over)$/, '')

/** A call's own arguments, without those of its ORDER BY or OVER, each with what it is read as. */
export function ownArguments<E>(operation: Operation, args: readonly E[]): { arg: E; kind: ArgumentKind }[] {
  const kinds = signatureOf(operation)?.args ?? []
  const end =
    operation.scope === 'scalar' ? -1 : operation.pieces.findIndex((piece) => / (?:ORDER BY|OVER) /.test(piece))
  const own = end < 0 ? args : args.slice(0, end)
  return own.map((arg, index) => ({ arg, kind: kinds[index] ?? kinds.at(-1) ?? 'any' }))
}
