import { expect, test } from 'vitest'
import { describeOn } from '../support/databases.ts'
import { outcomeOf } from '../support/harness.ts'
import { everything, MEMBER, rowsOf, useServer } from './support.ts'

const SETTINGS = `SELECT @@sql_mode, @@sql_auto_is_null, @@sql_safe_updates, @@sql_big_selects, @@max_error_count,
  @@max_recursive_iterations, @@max_sp_recursion_depth, @@in_transaction LIMIT 1`

/** The even numbers up to twice the largest owner's, by steps that warn. */
const EVENS = `WITH RECURSIVE r AS (SELECT 0 AS n UNION ALL
  SELECT r.n + COALESCE(IF(r.n = 0, 1 DIV r.n, NULL), 2) FROM r WHERE r.n < (SELECT 2 * MAX(d.owner_id) FROM doc d)) SELECT r.n FROM r`

describeOn(['mariadb'], "a procedure's surroundings", (target) => {
  const server = useServer(target, {
    schema: `CREATE TABLE users (id int PRIMARY KEY); INSERT INTO users VALUES (1), (2);
      CREATE TABLE doc (id bigint AUTO_INCREMENT PRIMARY KEY, owner_id int NOT NULL, code varchar(20) NOT NULL, old varchar(9) CHARACTER SET latin1);
      CREATE TABLE memo (id int PRIMARY KEY, code varchar(20) NOT NULL);
      INSERT INTO memo VALUES (1, '7654321 '), (2, '(SECRET');
      CREATE TABLE later (id int PRIMARY KEY, code varchar(20));
      CREATE TABLE log (n int);
      CREATE TRIGGER no_log BEFORE INSERT ON log FOR EACH ROW SIGNAL SQLSTATE '45000' SET MYSQL_ERRNO = 30001, MESSAGE_TEXT = 'not ''now''';`,
    policy: {
      roles: {
        member: { caller: 'users', ...everything({ doc: { sql: 'owner_id = caller' }, later: true, log: true }) },
        counting: { read: { doc: true }, update: { doc: { sql: `self.owner_id NOT IN (${EVENS})` } } },
        noting: { read: { memo: { sql: 'CAST(code AS DOUBLE) > 0 AND id = 1' } } },
        refused: { read: { memo: { sql: 'CAST(code AS DOUBLE) < 0' } } },
      },
    },
    reset: "DELETE FROM doc; INSERT INTO doc VALUES (1, 1, 'a', '?'), (2, 2, 'b', NULL), (3, 1, 'c', NULL)",
  })
  const call = async (db, text, params = [], access = MEMBER) => {
    const { error, ...rest } = await outcomeOf((await server.deploy(text))(params).execute(db, access))
    return error ? { error: `${error.errno} ${error.message}` } : rest
  }
  const COUNT_TO =
    'WITH RECURSIVE r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < $1) SELECT MAX(n) + 0e0 AS n FROM r'

  async function outcomes(db) {
    const calls = [
      ['SELECT code FROM doc WHERE owner_id = $1 ORDER BY id', [1]],
      ['SELECT code FROM doc WHERE id IN ($1)', [[1, 2]]],
      ['SELECT code FROM doc WHERE id IS NULL'],
      ['SELECT code FROM doc WHERE id = $1', [10n ** 20n]],
      ['SELECT code FROM doc WHERE owner_id = caller AND old = $1', ['😀']],
      ['SELECT code FROM doc WHERE owner_id = caller AND old IN ($1)', [['😀']]],
      ['SELECT code FROM doc WHERE owner_id = caller AND code = CAST(id AS CHAR)'],
      ["UPDATE doc SET code = CONCAT(code, '+') WHERE owner_id = caller"],
      ['UPDATE doc SET code = $1 WHERE id = 1', ['longer than twenty characters']],
      [
        "INSERT INTO doc (id, owner_id, code) VALUES (1, caller, 'a'), (7, caller, 'z') ON DUPLICATE KEY UPDATE code = 'y'",
      ],
      ["INSERT INTO doc (id, owner_id, code) VALUES (1, caller, 'a')"],
      ['DELETE FROM doc WHERE owner_id = caller'],
      [COUNT_TO, [20]],
    ]
    await server.query("DELETE FROM doc; INSERT INTO doc VALUES (1, 1, 'a', '?'), (2, 2, 'b', NULL), (3, 1, 'c', NULL)")
    await rowsOf(db, "INSERT INTO doc (owner_id, code) VALUES (2, 'SECRET')")
    const found = []
    for (const [text, params] of calls) found.push(await call(db, text, params))
    return found
  }

  test.each([
    'sql_auto_is_null = 1',
    'sql_safe_updates = 1',
    'sql_select_limit = 0',
    'max_join_size = 1',
    'max_error_count = 0',
    'max_recursive_iterations = 2',
    "completion_type = 'CHAIN'",
    "default_tmp_storage_engine = 'MEMORY'",
    "sql_mode = ''",
    "sql_mode = 'ANSI,EMPTY_STRING_IS_NULL,NO_ZERO_DATE,PAD_CHAR_TO_FULL_LENGTH'",
    "collation_connection = 'utf8mb4_bin'",
  ])('a session with %s gets the same outcomes, and stays as it was', async (setting) => {
    const [usual, db] = [server.pool(), server.pool()]
    await rowsOf(db, `SET ${setting}`)
    const before = await rowsOf(db, SETTINGS)
    expect(await outcomes(db)).toEqual(await outcomes(usual))
    expect(await rowsOf(db, SETTINGS)).toEqual(before)
  })

  test.each(['supportBigNumbers=true&bigNumberStrings=true', 'decimalNumbers=true&dateStrings=true'])(
    'mysql2 with %s gets the same outcomes',
    async (options) => {
      const db = server.pool(1, `${server.database().url}?${options}`)
      expect(await outcomes(db)).toEqual(await outcomes(server.pool()))
    },
  )

  const NEXT = 'SELECT id + 1 AS id FROM later'
  test.each([
    `SELECT d.id FROM (SELECT x.id FROM (${NEXT}) x GROUP BY x.id) d WHERE`,
    `WITH x AS (${NEXT}), d AS (SELECT x.id FROM x UNION SELECT 9) SELECT d.id FROM d WHERE`,
    `SELECT d.id FROM later d WHERE d.id IN (SELECT MAX(x.id) FROM (${NEXT}) x) AND`,
  ])('a call that fails while it is planned does not make the next one crash the server: %s', async (start) => {
    const [db, text] = [server.pool(), `${start} d.id > 1 AND $1 * 9223372036854775807 > 0`]
    expect((await call(db, text, [2])).error).toMatch(/^1690/)
    expect(await call(db, text, [1])).toHaveProperty('rows')
  })

  test('nor does one whose subquery fails on a row that was found by its key', async () => {
    const key = 'CAST(a.id AS UNSIGNED) - 2'
    const text = `SELECT a.id FROM later a WHERE a.id = $1
      AND NOT EXISTS (SELECT 1 FROM later b WHERE CRC32(${key}) >= 0 AND b.id = ${key})`
    const db = server.pool()
    await server.query("REPLACE INTO later VALUES (1, 'x'), (2, 'y')")
    expect((await call(db, text, [1])).error).toMatch(/^1690/)
    expect(await call(db, text, [2])).toEqual({ rows: [{ id: 2 }] })
  })

  test('a call that is killed leaves the session as it was', async () => {
    const db = server.pool()
    await server.deploy(COUNT_TO)
    await rowsOf(db, 'SET sql_safe_updates = 1, max_statement_time = 0.005')
    const before = await rowsOf(db, SETTINGS)
    expect((await call(db, COUNT_TO, [99_000])).error).toMatch(/^1969/)
    expect(await rowsOf(db, SETTINGS)).toEqual(before)
  })

  test.each([COUNT_TO, COUNT_TO.replace('MAX(n)', 'MAX(n / 0)'), COUNT_TO.replace('n + 1', 'n + COALESCE(n / 0, 1)')])(
    'a recursion is whole or fails: %s',
    async (text) => {
      const db = server.pool()
      expect(await call(db, text, [500])).toHaveProperty('rows')
      expect((await call(db, text, [200_000])).error).toContain('cut short')
    },
  )

  test('a recursion fails where it would cut a value short', async () => {
    const text = `WITH RECURSIVE r AS (SELECT 'a' AS path, 1 AS n UNION ALL SELECT CONCAT(path, 'b'), n + 1 FROM r WHERE n < 3)
      SELECT path FROM r`
    expect((await call(server.pool(), text)).error).toContain('cut short')
  })

  test("a write's rule that recurses may warn, and denies if it runs away", async () => {
    const [db, text] = [server.pool(), "UPDATE doc SET code = 'z' WHERE id = $1"]
    expect(await call(db, text, [1], { role: 'counting' })).toHaveProperty('rows')
    await server.query("INSERT INTO doc VALUES (4, 200000, 'd', NULL)")
    expect(await call(db, text, [4], { role: 'counting' })).toHaveProperty('denied')
  })

  test.each(['noting', 'refused'])('no note is left of a row that a rule read, for the role %s', async (role) => {
    const db = server.pool()
    for (const start of ['SELECT 1', 'BEGIN']) {
      await rowsOf(db, start)
      for (const text of ['SELECT id FROM memo WHERE id = 1', 'SELECT id FROM memo m WHERE can_read(m)']) {
        expect(await call(db, text, [], { role })).not.toHaveProperty('error')
        expect(JSON.stringify(await rowsOf(db, 'SHOW WARNINGS'))).not.toMatch(/7654321|SECRET/)
      }
    }
  })

  test('only a message that is known to hold no value is kept', async () => {
    const db = server.pool()
    expect(await call(db, "SELECT 'a' REGEXP $1 AS found", ['abc('])).toEqual({
      error: '1139 Error 1139 (message withheld)',
    })
    expect(await call(db, 'INSERT INTO log VALUES (1)')).toEqual({ error: "30001 not 'now'" })
  })

  test('text of two collations that the schema takes for one fails the call', async () => {
    const [db, text] = [server.pool(), 'SELECT l.id FROM doc d JOIN later l ON l.code = d.code WHERE d.id = 1']
    expect(await call(db, text)).toEqual({ rows: [] })
    await server.query('ALTER TABLE later CONVERT TO CHARACTER SET utf8mb4 COLLATE utf8mb4_bin')
    expect((await call(db, text)).error).toContain('name the collations')
  })
})
