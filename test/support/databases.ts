import { randomBytes } from 'node:crypto'
import { PGlite } from '@electric-sql/pglite'
import { describe } from 'vitest'
import { admin, connect, serverUrls } from './servers.ts'

export const dialects = { pglite: 'postgres', postgres: 'postgres', mariadb: 'mysql' }

/** Whether `postgres`, `mariadb`, `cvc5` or `chromium` is on this machine. Everything embedded always is. */
export const available = (name) => !(process.env.SECURESQL_TEST_MISSING ?? '').split(',').includes(name)

/** Runs a suite once for each named database, and skips those that this machine lacks. */
export function describeOn(names, title, suite) {
  for (const name of names) {
    describe.skipIf(!available(name))(`${title} on ${name}`, () => suite({ name, dialect: dialects[name] }))
  }
}

/** A new, empty database. `close` drops it. Servers also give `url`, and PGlite gives `pglite`. */
export async function openDatabase(name) {
  if (name === 'pglite') return openPglite()
  const database = `securesql_test_${randomBytes(6).toString('hex')}`
  await admin(name, `CREATE DATABASE ${database}`)
  const url = Object.assign(new URL(serverUrls[name]), { pathname: database }).href
  const connection = await connect(url)
  const close = async () => {
    await connection.close()
    await admin(name, `DROP DATABASE ${database}${name === 'postgres' ? ' WITH (FORCE)' : ''}`)
  }
  return { name, dialect: dialects[name], database, url, query: connection.query, close }
}

async function openPglite() {
  const pglite = await PGlite.create()
  const query = async (text, values?) => {
    const result = values ? await pglite.query(text, values) : (await pglite.exec(text)).at(-1)
    return result.fields.length > 0 ? result.rows : [{ numAffectedRows: BigInt(result.affectedRows ?? 0) }]
  }
  return { name: 'pglite', dialect: 'postgres', pglite, query, close: async () => pglite.closed || pglite.close() }
}
