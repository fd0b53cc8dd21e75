import { words } from '../schema/names.ts'
import { scalar } from './apply.ts'
import { type Builtin, byName, type Group, set, volatile } from './builtins.ts'

export interface Extension {
  readonly functions: ReadonlyMap<string, Builtin>
  /** Its operators that no built-in type has. */
  readonly operators: readonly string[]
  /** Built-in functions that it gives a meaning for its own types. A call of one must be left unqualified. */
  readonly overloads: readonly string[]
}

function extension(groups: readonly Group[], operators: string = '', overloads: string = ''): Extension {
  return { functions: byName(groups), operators: words(operators), overloads: words(overloads) }
}

/** What queries may use of an extension that the schema installs. */
export const knownExtensions: ReadonlyMap<string, Extension> = new Map([
  [
    'citext',
    extension(
      [],
      '',
      `min max strpos replace split_part translate regexp_match regexp_matches regexp_replace regexp_split_to_array
       regexp_split_to_table`,
    ),
  ],
  [
    'pg_trgm',
    extension(
      [[scalar('strict'), 'similarity word_similarity strict_word_similarity show_trgm']],
      '<% %> <<% %>> <<-> <->> <<<-> <->>>',
    ),
  ],
  [
    'uuid-ossp',
    extension([
      [volatile(scalar('never')), 'uuid_generate_v1 uuid_generate_v1mc uuid_generate_v4'],
      [scalar('strict'), 'uuid_generate_v3 uuid_generate_v5 uuid_nil uuid_ns_dns uuid_ns_url uuid_ns_oid uuid_ns_x500'],
    ]),
  ],
  [
    'pgcrypto',
    extension([
      [volatile(scalar('never')), 'gen_random_uuid'],
      [
        volatile(scalar('strict')),
        'gen_random_bytes gen_salt pgp_sym_encrypt pgp_sym_encrypt_bytea pgp_pub_encrypt pgp_pub_encrypt_bytea',
      ],
      [
        scalar('strict'),
        `digest hmac crypt armor dearmor encrypt decrypt encrypt_iv decrypt_iv
         pgp_sym_decrypt pgp_sym_decrypt_bytea pgp_pub_decrypt pgp_pub_decrypt_bytea`,
      ],
    ]),
  ],
  ['unaccent', extension([[scalar('strict'), 'unaccent']])],
  [
    'fuzzystrmatch',
    extension([
      [scalar('strict'), 'levenshtein levenshtein_less_equal soundex difference metaphone dmetaphone dmetaphone_alt'],
    ]),
  ],
  [
    'ltree',
    extension(
      [
        [scalar('strict'), 'nlevel ltree2text'],
        [scalar('strict'), 'subltree subpath index text2ltree'],
        [scalar('maybe'), 'lca'],
      ],
      '?@> ?<@ ?~ ?@',
    ),
  ],
  [
    'hstore',
    extension(
      [
        [scalar('strict'), 'akeys avals exist defined hstore_to_array hstore_to_json hstore_to_jsonb'],
        [scalar('maybe'), 'hstore slice delete hstore_to_matrix hstore_to_json_loose hstore_to_jsonb_loose'],
        [set(scalar('maybe')), 'skeys svals'],
        [set(scalar('maybe')), 'each', ['key', 'value']],
      ],
      '%% %#',
    ),
  ],
  [
    'vector',
    extension(
      [
        [
          scalar('strict'),
          'l1_distance l2_distance cosine_distance inner_product vector_dims vector_norm l2_normalize',
        ],
      ],
      '<=> <#> <+>',
      'sum avg',
    ),
  ],
])
