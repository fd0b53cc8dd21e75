export const words = (text) => text.trim().split(/\s+/)

/** Types whose values mix, with values that few operations mind and with poison. A type keeps those that it can store. */
export const family = (types, harmless, poison = []) => ({ types: words(types), harmless, poison })

export const numbers = (types) =>
  family(
    types,
    words('1 2 3'),
    words(`0 -1 0.1 0.5 1.0 1.5 1.50 1.6 1.999 2.004 2.5 127 -128 255 999.99 32767 -32768 65535 16777217 2147483647
      -2147483648 4294967295 9007199254740993 9223372036854775807 -9223372036854775808 18446744073709551615 3e38 1e308
      -1e308 1e-300 1e400 NaN Infinity -0`),
  )

export const texts = (types) =>
  family(
    types,
    ['1', '2', 'a'],
    [
      ...words('A b 0 -1 01 1.0 1x é ß 😀 % ( [a \\ a\\ { " abcdef 1e999 99999999999999999999'),
      '',
      ' ',
      'a ',
      '1 ',
    ].concat('a    ', '2024-02-30', 'x'.repeat(300)),
  )

export const moments = (types, poison) =>
  family(
    types,
    ['2024-01-01', '2024-01-02', '2024-01-03'],
    ['2024-01-01 12:00:00', '2024-01-01 23:59:59.7', '2024-01-02 00:00:00.3', '0001-01-01', '9999-12-31', ...poison],
  )

export const times = (types, poison) =>
  family(types, ['01:00:00', '02:00:00', '03:00:00'], ['00:00:00', '01:59:59.7', '23:59:59.999999', ...poison])

export const documents = (types) =>
  family(
    types,
    ['{"a": 1}', '{"a": 2}', '[1, 2]'],
    [...words('1 1.0 "a" null true [] {} {"a":1.0} {"a":"x"} {"a":[null]} [[1],2] 1e400 "\\u0000" {"a":1,"a":2}')],
  )

export const uuids = (types) =>
  family(
    types,
    [1, 2, 3].map((last) => `a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a1${last}`),
    ['00000000-0000-0000-0000-000000000000', 'A0EEBC999C0B4EF8BB6D6BB9BD380A11'],
  )

/** The family of a type that the compiler accepts. */
export function familyOf(families, name, file) {
  const found = Object.entries(families).find(([, { types }]) => types.includes(name))
  if (found) return { family: found[0], harmless: found[1].harmless, poison: found[1].poison }
  throw new Error(
    `The type "${name}" has no sample values. Add it to a family in test/oracles/typed/vocabulary/${file}.`,
  )
}

const attempt = (session, sql) => session.query(sql).catch(() => undefined)

/**
 * Asks the server which samples a column of the type can hold, which pairs of them are `alike` once stored, and whether
 * it takes an index. Undefined if it lacks the type.
 */
export async function tried(session, type, literal) {
  if (!(await attempt(session, `CREATE TEMPORARY TABLE sample (place int, c ${type.sql})`))) return undefined
  const [samples, kept] = [[...type.harmless, ...type.poison], new Set()]
  for (const [at, value] of samples.entries())
    if (await attempt(session, `INSERT INTO sample VALUES (${at}, ${literal(value, type)})`)) kept.add(value)
  const pairs = await attempt(
    session,
    'SELECT a.place AS one, b.place AS other FROM sample a JOIN sample b ON a.c = b.c AND a.place < b.place ORDER BY 1, 2',
  )
  // MariaDB's ordinary index on a geometry finds other rows than a scan does.
  const indexable = type.family !== 'geometry' && Boolean(await attempt(session, 'CREATE INDEX sample_c ON sample (c)'))
  await session.query('DROP TABLE sample')
  const [harmless, poison] = [type.harmless, type.poison].map((values) => values.filter((value) => kept.has(value)))
  if (harmless.length === 0) throw new Error(`The type ${type.sql} can hold none of its family's harmless values.`)
  const alike = (pairs ?? []).map(({ one, other }) => [samples[one], samples[other]])
  return { ...type, indexable, alike, harmless, poison: poison.length > 0 ? poison : harmless }
}
