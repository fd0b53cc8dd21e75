import { expect, test } from 'vitest'
import { describeOn } from '../support/databases.ts'
import { MEMBER, rowsOf, SERVERS, useServer } from './support.ts'

const ROWS = 5000

/** Each takes a few of the caller's rows, of which there are thousands. */
const FILTERS = {
  both: [
    ['n = $1', [7]],
    ['n BETWEEN $1 AND $2', [7, 9]],
    ['n IN ($1)', [[7, 8]]],
    ['n = $1 + 1', [7]],
    ['n = $1 AND 100 / n > 1', [7]],
    ['title LIKE $1', ['t777%']],
    ["title LIKE 't777%'", []],
    ['n = (SELECT u.pick FROM users u WHERE u.id = caller)', []],
    ['n IN (SELECT u.pick FROM users u WHERE u.id = caller)', []],
  ],
  postgres: [
    ['at > now() - $1::interval', ['1 day']],
    ["at > date_trunc('day', $1::timestamptz)", [new Date()]],
    ['lower(title) = lower($1)', ['T777']],
    ["data ->> 'k' = $1", ['7']],
    ['n = CAST($1::text AS int)', ['7']],
  ],
  mysql: [
    ['at > NOW() - INTERVAL $1 DAY', [1]],
    ["title LIKE CONCAT($1, '%')", ['t777']],
  ],
}

const JOINS = {
  both: ['SELECT d.title FROM users u JOIN doc d ON d.n = u.pick AND d.owner_id = caller WHERE u.id = caller'],
  postgres: [
    'SELECT d.title FROM users u JOIN doc d ON d.n = CAST(u.code AS int) AND d.owner_id = caller WHERE u.id = caller',
    'SELECT d.title FROM users u LEFT JOIN doc d ON d.n = u.pick + 1 AND d.owner_id = caller WHERE u.id = caller',
  ],
  mysql: ['SELECT d.title FROM users u JOIN doc d ON d.n = u.pick + 1 AND d.owner_id = caller WHERE u.id = caller'],
}

const SCHEMAS = {
  postgres: `CREATE TABLE doc (id int PRIMARY KEY, owner_id int NOT NULL, n int NOT NULL, title text COLLATE "C", at timestamptz, data jsonb);
    INSERT INTO doc SELECT s, 1 + s / 4000, s, 't' || s, now() - s * interval '1 day', jsonb_build_object('k', s) FROM generate_series(1, ${ROWS}) s;
    CREATE INDEX ON doc (lower(title)); CREATE INDEX ON doc ((data ->> 'k'));`,
  mysql: `CREATE TABLE doc (id int PRIMARY KEY, owner_id int NOT NULL, n int NOT NULL, title varchar(9), at datetime);
    INSERT INTO doc SELECT seq, 1 + seq DIV 4000, seq, CONCAT('t', seq), NOW() - INTERVAL seq DAY FROM seq_1_to_${ROWS};`,
}

const ROWS_READ = {
  postgres: "SELECT seq_tup_read + idx_tup_fetch AS n FROM pg_stat_xact_user_tables WHERE relname = 'doc'",
  mysql: "SELECT VARIABLE_VALUE AS n FROM information_schema.SESSION_STATUS WHERE VARIABLE_NAME = 'ROWS_READ'",
}

describeOn(SERVERS, 'an ordinary filter keeps its index', (target) => {
  const { dialect } = target
  const owned = { doc: 'self.owner_id = caller.id' }
  const server = useServer(target, {
    schema: `CREATE TABLE users (id int PRIMARY KEY, pick int, code varchar(9)); INSERT INTO users VALUES (1, 7, '7'), (2, 8, 'x');
      ${SCHEMAS[dialect]}
      CREATE INDEX doc_n ON doc (n); CREATE INDEX doc_title ON doc (title); CREATE INDEX doc_at ON doc (at);
      ANALYZE ${dialect === 'mysql' ? 'TABLE' : ''} doc, users;`,
    policy: { roles: { member: { caller: 'users', read: { ...owned, users: true }, update: owned } } },
  })
  const filters = [...FILTERS.both, ...FILTERS[dialect]]

  test.each([
    ...filters.map(([filter, params]) => [`SELECT title FROM doc WHERE owner_id = caller AND ${filter}`, params]),
    ...filters.map(([filter, params]) => [`SELECT title FROM doc d WHERE ${filter} AND can_read(d)`, params]),
    ...[...JOINS.both, ...JOINS[dialect]].map((text) => [text, []]),
    ['UPDATE doc SET title = $1 WHERE owner_id = caller AND n = $2', ['a', 7]],
  ])('%s', async (text, params) => {
    const call = await server.deploy(text)
    await server
      .pool()
      .transaction()
      .setIsolationLevel('repeatable read')
      .execute(async (trx) => {
        const read = async () => Number((await rowsOf(trx, ROWS_READ[dialect]))[0].n)
        const before = await read()
        await call(params).execute(trx, MEMBER)
        const rows = (await read()) - before
        expect(rows).toBeGreaterThan(0)
        expect(rows).toBeLessThan(ROWS / 20)
      })
  })
})
