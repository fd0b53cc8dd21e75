import { words } from '../schema/names.ts'
import { scalar, type Traits } from './apply.ts'

export interface Builtin {
  readonly traits: Traits
  /** Its columns in FROM, where the function names them. `listed` where the query must. */
  readonly columns?: readonly string[] | 'listed'
}

export type Group = readonly [traits: Traits, names: string, columns?: Builtin['columns']]

export function byName(groups: readonly Group[]): ReadonlyMap<string, Builtin> {
  return new Map(groups.flatMap(([traits, names, columns]) => words(names).map((name) => [name, { traits, columns }])))
}

export const volatile = (traits: Traits): Traits => ({ ...traits, stability: 'volatile' })
export const set = (traits: Traits): Traits => ({ ...traits, scope: 'set' })
const aggregate = (traits: Traits): Traits => ({ ...traits, scope: 'aggregate' })
const window = (traits: Traits): Traits => ({ ...traits, scope: 'window' })
const ordered = (traits: Traits): Traits => ({ ...traits, stability: 'order' })

/** The built-in functions that read no table, file or setting. The traits hold for every overload of a name. */
export const builtins: ReadonlyMap<string, Builtin> = byName([
  // Strings. On a range, `lower` and `upper` give NULL for a missing bound.
  [scalar('maybe'), 'lower upper concat_ws'],
  [scalar('never'), 'concat quote_nullable num_nulls num_nonnulls'],
  [
    scalar('strict'),
    `char_length character_length octet_length btrim ltrim rtrim initcap left right reverse md5 ascii translate
     sha224 sha256 sha384 sha512 quote_ident quote_literal to_hex to_bin to_oct bit_count crc32 crc32c casefold
     length bit_length strpos position starts_with replace substr overlay lpad rpad repeat split_part chr encode decode
     convert convert_from convert_to to_ascii normalize is_normalized unistr parse_ident like_escape similar_to_escape
     get_bit get_byte set_bit set_byte string_to_array regexp_replace regexp_split_to_array regexp_like regexp_count
     regexp_instr pg_size_pretty`,
  ],
  [scalar('maybe'), 'substring format regexp_match regexp_substr to_char to_number'],

  // Numbers
  [scalar('strict'), 'ceil ceiling floor sign trim_scale'],
  [scalar('never'), 'pi'],
  [scalar('maybe'), 'scale min_scale'],
  [
    scalar('strict'),
    `abs round trunc mod div power pow sqrt cbrt exp ln log log10 factorial gcd lcm degrees radians width_bucket erf erfc
     sin cos tan cot asin acos atan atan2 sind cosd tand cotd asind acosd atand atan2d sinh cosh tanh asinh acosh atanh
     int2 int4 int8 float4 float8 bool text`,
  ],
  [volatile(scalar('strict')), 'random random_normal uuidv7 array_shuffle array_sample'],
  [volatile(scalar('never')), 'gen_random_uuid uuidv4 clock_timestamp timeofday'],
  [scalar('maybe'), 'uuid_extract_version uuid_extract_timestamp'],

  // Dates. A field of an infinite date is NULL.
  [scalar('never'), 'now transaction_timestamp statement_timestamp'],
  [scalar('strict'), 'isfinite'],
  [
    scalar('strict'),
    `age date date_trunc date_bin date_add date_subtract justify_days justify_hours justify_interval make_date make_time
     make_interval make_timestamp make_timestamptz to_date to_timestamp timestamptz`,
  ],
  [scalar('maybe'), 'date_part extract timezone overlaps'],

  // JSON
  [scalar('strict'), 'to_json row_to_json array_to_json jsonb_typeof jsonb_pretty jsonb_strip_nulls'],
  [scalar('strict'), 'jsonb_exists jsonb_exists_any jsonb_exists_all'],
  [scalar('maybe'), 'jsonb_extract_path jsonb_extract_path_text'],
  [scalar('never'), 'json_build_object jsonb_build_object json_build_array jsonb_build_array'],
  [
    scalar('strict'),
    `to_jsonb json_typeof json_strip_nulls json_array_length jsonb_array_length json_object jsonb_object jsonb_set
     jsonb_set_lax jsonb_insert jsonb_path_query_array jsonb_path_query_array_tz`,
  ],
  [
    scalar('maybe'),
    `json_extract_path json_extract_path_text jsonb_path_exists jsonb_path_match jsonb_path_query_first
     jsonb_path_exists_tz jsonb_path_match_tz jsonb_path_query_first_tz`,
  ],
  [scalar('maybe'), 'json_to_record jsonb_to_record json_populate_record jsonb_populate_record', 'listed'],
  [set(scalar('maybe')), 'json_to_recordset jsonb_to_recordset', 'listed'],
  [set(scalar('maybe')), 'json_populate_recordset jsonb_populate_recordset', 'listed'],
  [set(scalar('never')), 'json_array_elements jsonb_array_elements', ['value']],
  [set(scalar('maybe')), 'json_array_elements_text jsonb_array_elements_text', ['value']],
  [set(scalar('maybe')), 'json_each jsonb_each json_each_text jsonb_each_text', ['key', 'value']],
  [set(scalar('never')), 'json_object_keys jsonb_object_keys jsonb_path_query jsonb_path_query_tz'],

  // Arrays and series
  [scalar('strict'), 'cardinality array_to_string'],
  [scalar('maybe'), 'array_length array_lower array_upper array_ndims array_dims'],
  [scalar('never'), 'array_append array_prepend'],
  [scalar('all'), 'array_cat'],
  [scalar('strict'), 'array_remove array_replace array_positions array_fill trim_array array_sort array_reverse'],
  [scalar('maybe'), 'array_position'],
  [set(scalar('maybe')), 'unnest'],
  [set(scalar('never')), 'generate_series generate_subscripts regexp_matches regexp_split_to_table'],
  [set(scalar('maybe')), 'string_to_table'],

  // Ranges, networks and geometry
  [scalar('strict'), 'isempty lower_inc upper_inc lower_inf upper_inf range_merge multirange'],
  [scalar('never'), 'int4range int8range numrange tsrange tstzrange daterange'],
  [scalar('strict'), 'int4multirange int8multirange nummultirange tsmultirange tstzmultirange datemultirange'],
  [scalar('strict'), 'host hostmask netmask network broadcast masklen family abbrev inet_same_family'],
  [scalar('strict'), 'set_masklen inet_merge'],
  [scalar('maybe'), 'point box circle polygon lseg area center radius diameter height width npoints'],

  // Full text
  [
    scalar('strict'),
    `to_tsvector to_tsquery plainto_tsquery phraseto_tsquery websearch_to_tsquery json_to_tsvector jsonb_to_tsvector
     ts_rank ts_rank_cd ts_headline setweight strip numnode querytree tsquery_phrase ts_delete ts_filter
     array_to_tsvector tsvector_to_array`,
  ],

  // Aggregates
  [aggregate(scalar('never')), 'count'],
  [aggregate(scalar('empty')), 'min max bool_and bool_or every range_agg range_intersect_agg'],
  [aggregate(scalar('empty')), 'sum avg bit_and bit_or bit_xor stddev_pop var_pop'],
  [aggregate(scalar('never')), 'regr_count'],
  [
    aggregate(scalar('maybe')),
    `stddev stddev_samp variance var_samp corr covar_pop covar_samp regr_avgx regr_avgy regr_intercept regr_r2
     regr_slope regr_sxx regr_sxy regr_syy percentile_cont percentile_disc mode`,
  ],
  [ordered(aggregate(scalar('empty'))), 'string_agg json_agg any_value'],
  [ordered(aggregate(scalar('empty'))), 'array_agg jsonb_agg json_object_agg jsonb_object_agg'],

  // Windows. Rows that tie share a rank, so the ranks do not depend on their order.
  [window(scalar('never')), 'rank dense_rank percent_rank cume_dist'],
  [ordered(window(scalar('never'))), 'row_number'],
  [ordered(window(scalar('strict'))), 'ntile'],
  [ordered(window(scalar('strict'))), 'first_value last_value'],
  [ordered(window(scalar('maybe'))), 'lag lead'],
  [ordered(window(scalar('maybe'))), 'nth_value'],
])
