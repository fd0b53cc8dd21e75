import { expect, test } from 'vitest'
import { describeOn } from '../support/databases.ts'
import { MEMBER, rowsOf, useServer } from './support.ts'

const schema = `CREATE TABLE users (id int PRIMARY KEY);
  CREATE TYPE visit AS (place text, at timestamptz);
  CREATE DOMAIN moment AS timestamptz;
  CREATE TABLE log (id int PRIMARY KEY, at timestamptz NOT NULL);
  CREATE INDEX ON log (at);
  CREATE TABLE mark (id int PRIMARY KEY, at moment);
  INSERT INTO users VALUES (1);
  INSERT INTO mark VALUES (1, '2020-01-02 00:00Z');
  INSERT INTO log SELECT n, '2020-01-01 00:00Z'::timestamptz + n * interval '1 hour' FROM generate_series(1, 5000) n;
  ANALYZE log`
const rules = { read: { log: true, mark: true }, create: { mark: true }, update: { mark: true } }
const early = { read: { mark: { sql: "at < '2020-01-02'" } } }
const policy = { roles: { member: { caller: 'users', ...rules }, early } }

const ZONES = ['Asia/Tokyo', 'America/Lima', 'UTC']
const STATEMENTS = [
  "SELECT id FROM log WHERE 'é' <> '' AND at = '2020-01-02'",
  "SELECT id FROM log WHERE at IN ('2020-01-02 03:00', '2020-01-03 00:00+02') ORDER BY id",
  "SELECT id FROM log WHERE at = ANY ('{2020-01-02}')",
  "SELECT count(*) AS n, min(id) FROM log WHERE at <@ '[2020-01-02,2020-01-03)'::tstzrange",
  "SELECT at > '2020-01-02' AS late, count(*) AS n FROM log GROUP BY at > '2020-01-02' ORDER BY 1",
  "SELECT DISTINCT at < '2020-01-02' AS a, '2020-01-02' AS b, date '2020-01-02' AS c FROM log WHERE id = 24 ORDER BY at < '2020-01-02'",
  "SELECT ('(Rome,2020-01-02)'::visit).at, '2020-01-02'::moment AS m, timestamptz '2020-01-02' AS t, '10:00'::timetz AS z",
  "SELECT COALESCE(NULL, '2020-01-02', at) AS at FROM mark UNION ALL SELECT '2020-01-05'",
  "UPDATE mark SET at = '2020-01-02' WHERE id = 1 RETURNING at",
  "INSERT INTO mark VALUES (1, '2020-01-02') ON CONFLICT (id) DO UPDATE SET at = excluded.at RETURNING at",
]

describeOn(['postgres'], 'a time with no zone', (target) => {
  const server = useServer(target, { schema, policy, reset: "UPDATE mark SET at = '2020-01-02 00:00Z'" })

  test.each(STATEMENTS)("is in the session's zone at each call of %s", async (text) => {
    const [query, db] = [await server.deploy(text), server.pool()]
    for (const zone of ZONES) {
      await rowsOf(db, `SET TimeZone = '${zone}'`)
      expect(await query().execute(db, MEMBER), zone).toEqual(await rowsOf(db, text))
    }
  })

  test('is read alike in a rule', async () => {
    const [query, db] = [await server.deploy('SELECT id FROM mark m WHERE can_read(m)'), server.pool()]
    for (const zone of ZONES) {
      await rowsOf(db, `SET TimeZone = '${zone}'`)
      expect(await query().execute(db, { role: 'early' })).toEqual(zone === 'America/Lima' ? [{ id: 1 }] : [])
    }
  })

  test('bounds an index scan', async () => {
    const query = await server.deploy("SELECT id FROM log WHERE at BETWEEN '2020-01-02' AND '2020-01-03'")
    const scans = "SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relname = 'log'"
    await server
      .pool()
      .transaction()
      .execute(async (db) => {
        expect(await query().execute(db, MEMBER)).toHaveLength(25)
        expect(await rowsOf(db, scans)).toEqual([{ seq_scan: '0' }])
      })
  })
})
