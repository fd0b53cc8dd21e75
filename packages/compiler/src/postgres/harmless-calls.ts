import { words } from './schema/names.ts'

/**
 * The calls that raise no error, short of running out of memory: names, then the signatures under which that is so.
 * An argument is a type, a kind of type, or one of the classes of `isOf` in harmless.ts. `...` is any number of them.
 */
const LISTED: readonly (readonly [names: string, ...signatures: string[]])[] = [
  // Forms
  ['row num_nulls num_nonnulls count grouping', 'any...'],
  ['collate bits regconfig', 'literal'],
  ['collate', 'text'],

  // Text
  ['lower upper initcap casefold', 'cased'],
  ['length char_length character_length octet_length reverse md5 quote_ident btrim ltrim rtrim', 'text'],
  ['btrim ltrim rtrim || respell', 'text text'],
  ['translate', 'text text text'],
  ['left right', 'text integer'],
  ['substr substring', 'text positive', 'text positive positive'],
  ['starts_with strpos position ^@', 'searched searched'],
  ['~<~ ~<=~ ~>~ ~>=~', 'text text'],
  ['concat concat_ws quote_literal quote_nullable', 'scalar...'],
  ['ascii', 'text'],
  ['length octet_length md5 sha224 sha256 sha384 sha512 bit_count crc32 crc32c', 'binary'],

  // Numbers
  ['ceil ceiling floor', 'integer', 'float', 'bounded'],
  ['sign', 'integer', 'float', 'decimal'],
  ['scale min_scale trim_scale', 'decimal'],
  ['to_hex to_bin to_oct', 'integer'],
  ['/ %', 'integer positive'],
  ['& | #', 'integer integer'],
  ['pi random gen_random_uuid uuidv4 uuid_generate_v4', ''],

  // Dates
  ['now transaction_timestamp statement_timestamp clock_timestamp timeofday', ''],
  ['current_date current_time current_timestamp localtime localtimestamp', ''],
  ['isfinite', 'date', 'timestamp', 'interval'],

  // JSON. Not `json`, which is parsed anew each time, and may hold an escape that no text can.
  ['-> ->>', 'jsonb text', 'jsonb integer'],
  ['#> #>> ?| ?& jsonb_exists_any jsonb_exists_all', 'jsonb any'],
  ['? jsonb_exists jsonb_extract_path jsonb_extract_path_text', 'jsonb text'],
  ['@> <@', 'jsonb any', 'any jsonb'],
  ['jsonb_typeof jsonb_strip_nulls', 'jsonb'],
  ['to_json', 'scalar'],

  // Arrays
  ['cardinality array_ndims array_dims unnest', 'array'],
  ['array_length array_lower array_upper', 'array integer'],
  ['array_to_string', 'tags text'],
  ['@> <@ &&', 'tags tags', 'tags literal', 'literal tags'],

  // Ranges, networks and full text
  ['@> && -|-', 'range any'],
  ['<@', 'any range'],
  ['lower upper isempty lower_inc upper_inc lower_inf upper_inf', 'range'],
  ['host hostmask netmask network broadcast masklen family abbrev', 'inet', 'cidr'],
  ['<< <<= >> >>= &&', 'inet any', 'cidr any'],
  ['@@', 'tsvector tsquery', 'tsvector literal'],

  // Extensions
  ['similarity word_similarity strict_word_similarity % <% %> <<% %>>', 'text text'],
  ['unaccent', 'text'],
  ['nlevel', 'ltree'],
  ['@> <@', 'ltree ltree', 'ltree literal'],
  ['exist defined ? ->', 'hstore text'],

  // Aggregates and windows
  ['min max', 'ordered'],
  ['bool_and bool_or every', 'boolean'],
  ['sum avg', 'integer', 'bounded'],
  ['bit_and bit_or bit_xor', 'integer'],
  ['string_agg', 'text text'],
  ['array_agg json_agg', 'scalar'],
  ['any_value first_value last_value lag lead', 'any'],
  ['lag lead', 'any positive'],
  ['rank dense_rank percent_rank cume_dist row_number', ''],
]

export const harmlessCalls: ReadonlyMap<string, readonly (readonly string[])[]> = LISTED.reduce(
  (calls, [names, ...signatures]) => {
    for (const name of words(names))
      calls.set(name, [...(calls.get(name) ?? []), ...signatures.map((each) => (each ? words(each) : []))])
    return calls
  },
  new Map<string, (readonly string[])[]>([
    ['is null', [['any']]],
    ['is not null', [['any']]],
  ]),
)
