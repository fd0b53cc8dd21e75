import { randomBytes } from 'node:crypto'
import { expect, onTestFinished, test } from 'vitest'
import { describeOn } from '../support/databases.ts'
import { outcomeOf } from '../support/harness.ts'
import { everything, MEMBER, useServer } from './support.ts'

describeOn(['postgres'], 'a database that has drifted from its schema', (target) => {
  const server = useServer(target, {
    schema: `CREATE TABLE users (id int PRIMARY KEY); INSERT INTO users VALUES (1);
      CREATE TABLE bid (id int PRIMARY KEY, amount decimal(6,2) NOT NULL); INSERT INTO bid VALUES (1, 1), (2, 2);
      CREATE TABLE ban (user_id int PRIMARY KEY); INSERT INTO ban VALUES (1);
      CREATE TABLE note (id int PRIMARY KEY); INSERT INTO note VALUES (1);`,
    policy: {
      roles: {
        member: {
          caller: 'users',
          ...everything({
            bid: { sql: 'amount < 100' },
            note: { sql: 'NOT EXISTS (SELECT 1 FROM ban WHERE user_id = caller)' },
          }),
        },
      },
    },
  })
  const call = async (text, params = []) =>
    outcomeOf((await server.deploy(text))(params).execute(server.pool(), MEMBER))

  test.each(['UPDATE bid SET amount = $1 WHERE id = 1', 'INSERT INTO bid VALUES (3, $1)'])(
    'stores no value that a narrower column rounds past its rule: %s',
    async (text) => {
      await server.query('ALTER TABLE bid ALTER amount TYPE decimal(6,0)')
      expect(await call(text, ['99.6'])).toHaveProperty('denied')
      expect(await server.query('SELECT id FROM bid WHERE amount >= 100')).toEqual([])
    },
  )

  test('fails where row-level security would hide a row from a rule', async () => {
    const owner = `securesql_test_${randomBytes(4).toString('hex')}`
    const text = 'SELECT id FROM note WHERE id = 1'
    expect(await call(text)).toEqual({ denied: 'read note' })
    const functions = await server.query(
      "SELECT oid::regprocedure AS name FROM pg_proc WHERE proname LIKE 'securesql%'",
    )
    await server.query(`CREATE ROLE ${owner}; GRANT SELECT ON users, ban, note TO ${owner};
        ${functions.map(({ name }) => `ALTER ROUTINE ${name} OWNER TO ${owner};`).join('')}
        ALTER TABLE ban ENABLE ROW LEVEL SECURITY`)
    onTestFinished(() => server.query(`DROP OWNED BY ${owner}; DROP ROLE ${owner}`))
    expect((await call(text)).error?.code).toBe('42501')
  })
})
