import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { available, openDatabase } from '../../../../test/support/databases.ts'
import { CompileError } from '../diagnostics.ts'
import { bindStatement } from '../query/bind.ts'
import { printStatement } from '../sql/print.ts'
import { INTEGER } from '../sql/types.ts'
import { openPostgres } from './frontend.ts'
import { builtins } from './parse/builtins.ts'
import { postgresStyle } from './style.ts'
import { postgresTypes } from './type-rules.ts'

const ddl = readFileSync(new URL('fixtures/library.sql', import.meta.url), 'utf8')
const options = { trustedFunctions: ['twice', 'public.pairs'] }
let frontend
let database

beforeAll(async () => {
  frontend = (await openPostgres({ kind: 'files', files: [{ file: 'library.sql', text: ddl }] }, options)).value
  if (!available('postgres')) return
  database = await openDatabase('postgres')
  await database.query(ddl)
})
afterAll(() => Promise.all([frontend.close(), database?.close()]))

const bind = (sql, params = [], from = frontend) =>
  bindStatement(from.parseStatement(sql), {
    dialect: 'postgres',
    types: postgresTypes,
    frontend: from,
    params,
    caller: INTEGER,
  })
const described = async (sql, from = frontend) => from.describe(bind(sql, [], from))
const names = (types) => types.map((type) => type.sql)

async function undone(sql, values) {
  await database.query('BEGIN')
  try {
    return await database.query(sql, values)
  } finally {
    await database.query('ROLLBACK')
  }
}

describe.skipIf(!available('postgres'))('the printed statement gives what the written one does', () => {
  test.each([
    [`SELECT 1 - -1 AS a, 2 ^ 3 * 4 AS b, -2 ^ 2 AS c, @ -5 AS d, 1.50 AS e, 1e3 AS f, B'101' AS g, X'1F' AS h`],
    [String.raw`SELECT E'a\\b\n' AS a, 'it''s' AS b, $x$'$x$ AS c, U&'\00e9' AS d, '' AS e, NULL AS f, false`],
    [
      `SELECT 1::int, 'a'::char, 'abc'::varchar(2), 1.55::numeric(3,1), 'a'::"char", '{1}'::int8[], 5::bit(3), 3::rating`,
    ],
    [
      `SELECT interval '1' day, '1:2:3.456'::interval hour to second(1) AS b, '1.26'::interval(1) AS c, date '2020-01-01'`,
    ],
    [`SELECT '2020-01-01 1:2:3.456'::timestamp(1), '1:2:3.456Z'::time(0) with time zone, 'today'::date, current_date`],
    [
      `SELECT id::text, CASE WHEN sold THEN 1 END, CASE id WHEN 1 THEN 'a' ELSE title END, nullif(id, 1), (SELECT 1 AS x), (1 + 1)::int8, EXISTS (SELECT), ARRAY(SELECT 1), greatest(id, 2), coalesce(price, 0), tags[1], 1 + 1 FROM book ORDER BY 1`,
    ],
    [
      `SELECT title LIKE 'R%' AS a, title NOT ILIKE 'r%' AS b, title LIKE '50!%%' ESCAPE '!' AS c, title SIMILAR TO '(R|z)%' AS d, title !~* 'Z' AS e, title LIKE ANY (ARRAY['R%', 'z%']) AS f, title LIKE ANY (SELECT 'z%') AS g FROM book ORDER BY id`,
    ],
    [
      `SELECT price BETWEEN 10 AND 20 AS a, price NOT BETWEEN SYMMETRIC 20 AND 10 AS b, price IS DISTINCT FROM 20 AS c, sold IS NOT TRUE AS d, sold IS UNKNOWN AS e, id NOT IN (1, NULL) AS f, id <> ALL (ARRAY[1, 2]) AS g, random() BETWEEN 0 AND 1 AS h FROM book ORDER BY id`,
    ],
    [
      `SELECT office IS NULL AS a, office IS NOT NULL AS b, NOT office IS NULL AS c, a IS NOT NULL AS d, (office).name, (office).floor_no, (id, code) IS NOT NULL AS e, (id, name) > (1, 'B') AS f FROM author a ORDER BY id`,
    ],
    [
      `SELECT substring(title FROM 2 FOR 2), position('e' IN title), trim(LEADING 'R' FROM title), overlay(title PLACING 'x' FROM 1), extract(year FROM added), added AT TIME ZONE 'Asia/Tokyo', title COLLATE "C", make_interval(days => 2), concat(VARIADIC tags), tags[1:], (added, added) OVERLAPS (now(), now()) FROM book ORDER BY id`,
    ],
    [
      `SELECT facts -> 'l' ->> 0 AS a, facts #>> '{l,1}' AS b, facts ? 'n' AS c, facts['n'] AS d, facts @> '{"n": 1}' AS e, tags && '{b}' AS f, ARRAY[[1], [2]] AS g, ARRAY[]::int[] AS h, to_jsonb(b) - 'added' AS i FROM book b ORDER BY id`,
    ],
    [
      `SELECT count(*), count(DISTINCT price) AS a, sum(price) FILTER (WHERE sold), string_agg(title, ',' ORDER BY price DESC NULLS LAST, id), percentile_cont(0.5) WITHIN GROUP (ORDER BY weight), rank(2) WITHIN GROUP (ORDER BY id) FROM book`,
    ],
    [
      `SELECT row_number() OVER w, sum(id) OVER (w ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE CURRENT ROW), count(*) OVER (p ORDER BY price GROUPS 1 PRECEDING), max(id) OVER (ORDER BY id RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING), min(id) OVER () FROM book WINDOW p AS (PARTITION BY author_id), w AS (p ORDER BY id) ORDER BY id`,
    ],
    [
      `SELECT author_id, sold, grouping(author_id, sold), count(*) FROM book GROUP BY GROUPING SETS (ROLLUP (author_id, sold), (sold, author_id), ()) ORDER BY 1, 2, 3`,
    ],
    [`SELECT DISTINCT ON (author_id) title FROM book ORDER BY author_id, id DESC OFFSET 1 FETCH FIRST 2 ROWS ONLY`],
    [`SELECT price FROM book ORDER BY price DESC NULLS LAST FETCH FIRST 1 ROW WITH TIES`],
    [
      `WITH RECURSIVE n (i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n WHERE i < 3) (SELECT i FROM n EXCEPT SELECT 2) UNION (SELECT 9 LIMIT ALL) ORDER BY 1`,
    ],
    [`SELECT * FROM generate_series(1, 2) g, unnest(ARRAY['a'], ARRAY[1, 2]) WITH ORDINALITY u (x, y) ORDER BY 1, 3`],
    [
      `SELECT e, value, key FROM book, jsonb_array_elements(facts -> 'l') e, LATERAL (SELECT key FROM jsonb_each(facts)) k ORDER BY 1, 3`,
    ],
    [`SELECT * FROM jsonb_to_recordset($1) AS t (a int, "B c" varchar(3))`, ['[{"a": 1, "B c": "x"}]']],
    [`SELECT title, price FROM jsonb_populate_recordset(NULL::book, $1)`, ['[{"title": "t"}]']],
    [
      `SELECT max(email), min(name), bool_or(email = 'BO@X.ORG'), max(replace(email, 'b', '_')) AS r, max(similarity(name, 'An')) AS s, bool_or(email OPERATOR(pg_catalog.=) 'BO@X.ORG'::text) AS t FROM author`,
    ],
    [`SELECT twice(2), pg_catalog.reverse('ab'), p.* FROM pairs(1) p`],
    [`SELECT id FROM book WHERE id = ANY ($1) AND title <> ALL ($2::text[]) ORDER BY id`, [[1, 4], ['zed']]],
    [
      `SELECT id FROM author WHERE $1::int[] IS NULL OR id = ANY ($1) ORDER BY id FOR NO KEY UPDATE OF author SKIP LOCKED`,
      [null],
    ],
    [`SELECT * FROM shelf ORDER BY 1`],
    [`SELECT * FROM totals ORDER BY 1`],
    [`SELECT * FROM callers ORDER BY 1`],
    [
      `INSERT INTO book AS b (id, title) VALUES (1, 'x'), (9, DEFAULT) ON CONFLICT (id) DO UPDATE SET (title, price) = (excluded.title, b.price + 1) WHERE b.sold RETURNING id, title, price`,
    ],
    [`UPDATE book b SET title = a.name FROM author a WHERE a.id = b.author_id AND b.id = 3 RETURNING b.title`],
    [`DELETE FROM book USING author WHERE author.id = author_id AND name = 'Bo' RETURNING book.id`],
  ])('%s', async (sql, values = []) => {
    const { params, columns } = await described(sql)
    const override = (expr) => (expr.kind === 'param' ? `CAST($${expr.index + 1} AS ${expr.type.base})` : undefined)
    const printed = printStatement(bind(sql, params), { style: postgresStyle, override })
    const expected = await undone(sql, values)
    expect(await undone(printed, values)).toEqual(expected)
    expect(columns).toHaveLength(Object.keys(expected[0]).length)
  })

  test('no built-in is listed as steadier than the server knows it to be, or in another scope', async () => {
    const rows = await database.query(`SELECT proname AS name, bool_or(provolatile = 'v') AS volatile,
      bool_or(proretset) AS set, bool_and(prokind = 'a') AS aggregate, bool_or(prokind = 'w') AS window
      FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace GROUP BY 1`)
    const wrong = rows.filter((row) => {
      const traits = builtins.get(row.name)?.traits
      const scope = ['set', 'aggregate', 'window'].find((each) => row[each]) ?? 'scalar'
      return traits && (traits.scope !== scope || (row.volatile && traits.stability !== 'volatile'))
    })
    expect(wrong).toEqual([])
  })
})

describe('refusals', () => {
  test.each([
    [`SELECT 'é😀' FRM book b`, 'syntax-error', 'book'],
    [`SELECT 1\0 OR 2`, 'syntax-error', '\0'],
    [`SELECT 'é'; SELECT 2`, 'unsupported-sql', 'SELECT'],
    [`SELECT 1 INTO copy`, 'unsupported-sql', 'copy'],
    [`WITH gone AS (DELETE FROM book RETURNING id) SELECT id FROM gone`, 'unsupported-sql', 'gone'],
    [`SELECT id FROM book TABLESAMPLE system (1)`, 'unsupported-sql', 'system'],
    [`SELECT id FROM ONLY book`, 'unsupported-sql', 'book'],
    [`SELECT 'book'::regclass`, 'unsupported-sql', 'regclass'],
    [`SELECT '😀', b.ctid FROM book b`, 'unsupported-sql', 'b.ctid'],
    [`SELECT current_user`, 'unsupported-sql', 'current_user'],
    [`SELECT (title).pg_read_file FROM book`, 'unsupported-sql', 'title'],
    [`SELECT (1).twice`, 'unsupported-sql', '1'],
    [`SELECT 1 OPERATOR(other.+) 1`, 'unsupported-sql', 'OPERATOR'],
    [`SELECT 1 <%> 1`, 'unsupported-sql', '<%>'],
    [`DELETE FROM book WHERE CURRENT OF c`, 'unsupported-sql', undefined],
    [`UPDATE book SET tags[1] = 'a'`, 'unsupported-sql', undefined],
    [`UPDATE book SET title = 'a' RETURNING WITH (OLD AS o) o.title`, 'unsupported-sql', undefined],
    [`TRUNCATE book`, 'unsupported-sql', undefined],
    [`SELECT pg_read_file('x')`, 'untrusted-function', 'pg_read_file'],
    [`SELECT query_to_xml('TABLE book', true, true, '')`, 'untrusted-function', 'query_to_xml'],
    [`SELECT * FROM ts_stat('TABLE book')`, 'untrusted-function', 'ts_stat'],
    [`SELECT titles()`, 'untrusted-function', 'titles'],
    [`SELECT constructor(1)`, 'untrusted-function', 'constructor'],
    [`SELECT crypt('a', 'b')`, 'untrusted-function', 'crypt'],
    [`SELECT id FROM author WHERE mood < 1`, 'untrusted-function', undefined],
    [`SELECT mood::int FROM author`, 'untrusted-function', undefined],
    [`SELECT reverse(1)`, 'ambiguous-function', 'reverse'],
    [`SELECT 1::intger`, 'unknown-type', 'intger'],
    [`SELECT sum(1) OVER w`, 'unknown-window', 'w'],
    [`SELECT can_read(1)`, 'invalid-can-read', 'can_read'],
    [`SELECT (id, title) AS pair FROM book`, 'unsupported-type', undefined],
    [`SELECT id FROM book WHERE sold AND title = author_id`, 'invalid-sql', 'title = author_id'],
    [`SELECT title, count(*) FROM book`, 'invalid-sql', 'title'],
    [`SELECT ${'abs('.repeat(101)}1${')'.repeat(101)}`, 'too-deep', undefined],
    [`SELECT ${'('.repeat(20_000)}1${')'.repeat(20_000)}`, 'too-deep', undefined],
    [`SELECT 1${'+1'.repeat(40_000)}`, 'too-deep', undefined],
    [`SELECT ${'('.repeat(40)}true${' BETWEEN true AND true)'.repeat(40)}`, 'too-large', undefined],
  ])('case %#', async (sql, code, place) => {
    const error = await described(sql).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CompileError)
    expect(error).toMatchObject({ code, help: expect.any(String) })
    if (place) expect(sql.slice(error.span.start, error.span.end)).toBe(place)
  })

  test.each(['true ORDER BY 1', 'true UNION SELECT', 'true; SELECT 1', ''])('the rule "%s"', (text) => {
    expect(() => frontend.parseExpression(text)).toThrow(CompileError)
  })
})

describe('the tree', () => {
  const where = (condition) => frontend.parseStatement(`SELECT 1 FROM book WHERE ${condition}`).where

  test('a span counts UTF-16 code units, in a rule too', () => {
    expect(frontend.parseExpression(`'😀é' = $12`).right).toEqual({
      kind: 'param',
      index: 11,
      span: { start: 8, end: 11 },
    })
  })

  test.each([
    ['id = ANY ($1)', { kind: 'in-list' }],
    ['id = ANY ($1::bigint[])', { kind: 'in-list' }],
    ['id = ANY ($1::numeric[])', { kind: 'apply' }],
    [`title = ANY (ARRAY['a'])`, { kind: 'apply' }],
    ['id BETWEEN 1 AND 2', { kind: 'and', args: [{ op: '>=' }, { op: '<=' }] }],
    ['random() BETWEEN 1 AND 2', { kind: 'apply' }],
    ['can_read(book.title)', { kind: 'can-read', path: ['book', 'title'] }],
    ['"caller"', { quoted: true }],
    ['1_000.5 > 0xFFFFFFFFFF', { left: { value: '1000.5' }, right: { value: '1099511627775' } }],
    ['twice(1)', { operation: { trusted: true, stability: 'stable', scope: 'scalar' } }],
    ['pairs(1)', { operation: { trusted: true, stability: 'volatile', scope: 'set' } }],
    ['sum(id) OVER (ROWS 1 PRECEDING)', { operation: { stability: 'order', nulls: 'strict' } }],
    ['max(id) OVER (ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING)', { operation: { nulls: 'maybe' } }],
    ['max(id) FILTER (WHERE sold)', { operation: { name: 'max filter', nulls: 'maybe' } }],
  ])('%s', (condition, expected) => {
    expect(where(condition)).toMatchObject(expected)
  })
})

describe('describe', () => {
  test.each([
    ['sorted[1]::text', undefined],
    ['unnest(sorted)', 'text collate "C"'],
    [`'a'::text`, 'text'],
  ])('%s claims no equality that a collation could change', (sql, equality) => {
    expect(bind(`SELECT ${sql} FROM author`).query.items[0].expr.type.equality).toBe(equality)
  })

  const cases = [
    ['SELECT id FROM book WHERE $1 IS NULL OR price = $1', ['numeric'], ['bigint']],
    ['SELECT $1 AS a, concat($2) AS b WHERE $3 IS NOT NULL', ['text', 'text', 'text'], ['text', 'text']],
    [
      'SELECT code FROM author WHERE id IN ($1) AND mood = $2 AND email = $3 LIMIT $4',
      ['integer[]', 'public.mood', 'public.citext', 'bigint'],
      ['bpchar'],
    ],
    ['INSERT INTO book (stars, flags, ratings) VALUES ($1, $2, $3)', ['integer', 'bit varying', 'integer[]'], []],
    ['INSERT INTO author (name) SELECT $1 WHERE NOT EXISTS (SELECT 1 FROM author WHERE name = $1)', ['text'], []],
    [
      'SELECT stars, ratings, can_read(b) AS r, id = caller AS c, twice(1) FROM book b',
      [],
      ['public.rating', 'public.rating[]', 'boolean', 'boolean', 'integer'],
    ],
    [`SELECT title FROM book WHERE title COLLATE "en_US" = 'today' GROUP BY id`, [], ['text']],
  ]

  test.each(cases)('%s', async (sql, params, columns) => {
    const description = await described(sql)
    expect([names(description.params), names(description.columns)]).toEqual([params, columns])
  })

  test('a snapshot describes and refuses as its files do', async () => {
    const schema = JSON.parse(JSON.stringify(frontend.schema))
    const snapshot = (await openPostgres({ kind: 'snapshot', schema }, options)).value
    for (const [sql] of cases) expect(await described(sql, snapshot)).toEqual(await described(sql))
    await expect(described('SELECT mood < 1 FROM author', snapshot)).rejects.toThrow('is_mood')
    await snapshot.close()
  })

  test.each([
    ...['author_id + 1', 'author_id * id', '-stars', 'price / 2', 'count(*)', 'sum(id)', 'sum(stars)', 'max(stars)'],
    ...['max(title)', 'coalesce(stars, 0)', `coalesce(title, '')`, 'nullif(id, 1)', 'greatest(price, id)', 'now()'],
    ...[`lower(title) || 'a'`, `facts -> 'a'`, `facts ->> 'a'`, 'unnest(tags)', 'rank() OVER ()', 'cardinality(tags)'],
  ])('the type rules know the type of %s', async (sql) => {
    const statement = bind(`SELECT ${sql} FROM book`)
    expect([statement.query.items[0].expr.type.base]).toEqual(names((await frontend.describe(statement)).columns))
  })
})

describe.skipIf(!available('postgres'))('TypeScript types', () => {
  const shapeOf = (value) => {
    if (Array.isArray(value)) return `${shapeOf(value[0])}[]`
    if (value instanceof Date) return 'Date'
    if (value instanceof Uint8Array) return 'Uint8Array'
    return typeof value === 'object' ? 'object' : typeof value
  }
  const values = Object.entries({
    '1': 'bool int2 int4 int8 numeric float4 float8 text varchar char name citext oid money bytea bit varbit interval rating tsvector',
    '2020-01-01 01:02:03': 'date time timetz timestamp timestamptz',
    '{"a": 1}': 'json jsonb',
    '(1,2)': 'point int4range numrange place',
    '(1,2),3': 'circle',
    '10.0.0.0': 'inet cidr',
    [`${'0'.repeat(32)}`]: 'uuid',
    calm: 'mood',
  }).flatMap(([text, types]) => types.split(' ').map((type) => `'${text}'::${type}`))

  test.each(values)('%s and an array of it are typed as pg returns them', async (value) => {
    const sql = `SELECT ${value} AS one, ARRAY[${value}] AS many`
    const [row] = await database.query(sql)
    const types = (await described(sql)).columns.map((type) => postgresTypes.typescript(type, 'result'))
    const shapes = types.map((type) => type.replace(/^(Json|\{.*\})/, 'object').replace(/^".*"$/, 'string'))
    expect(shapes).toEqual([shapeOf(row.one), shapeOf(row.many)])
  })

  test('an enum is a union of its labels', async () => {
    const { columns } = await described('SELECT mood FROM author')
    expect(postgresTypes.typescript(columns[0], 'result')).toBe(String.raw`"calm" | "it's \"odd\""`)
  })
})
