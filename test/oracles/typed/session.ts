import { Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'
import { outcomeOf } from '../../support/harness.ts'

/**
 * One connection for set-up, plain statements and calls, so that all share its transaction and settings. Values come
 * as the server's own text where the driver allows, so that no parser hides a difference.
 */
export async function openSession({ dialect, url }) {
  const { send, kysely, close } = await (dialect === 'mysql' ? openMysql : openPostgres)(url)
  const query = async (text, values?) => (await send(text, values))[0]

  /** The rows of a query or the code of its error, and the codes of its warnings. */
  async function probe(text, values?) {
    const { rows, error } = await outcomeOf(query(text, values))
    const warnings = dialect === 'mysql' ? await query('SHOW WARNINGS') : []
    return { rows, code: error && codeOf(error), warnings: warnings.map(({ Code }) => String(Code)) }
  }
  return { dialect, query, probe, db: new Kysely({ dialect: kysely }), close }
}

export const codeOf = (error) => String(error.errno ?? error.code ?? error.name)

const counted = (count) => [{ numAffectedRows: BigInt(count ?? 0) }]

async function openPostgres(url) {
  const client = new pg.Client({ connectionString: url, types: { getTypeParser: () => (text) => text } })
  await client.connect()
  client.on('error', () => {})
  await client.query('SET jit = off; SET synchronous_commit = off; SET statement_timeout = 3000')
  const pool = { connect: async () => ({ query: (...args) => client.query(...args), release() {} }) }
  return {
    send: async (text, values) =>
      [await client.query(text, values)]
        .flat()
        .map(({ fields, rows, rowCount }) => (fields.length > 0 ? rows : counted(rowCount))),
    kysely: new PostgresDialect({ pool }),
    close: () => client.end(),
  }
}

async function openMysql(uri) {
  const exact = { dateStrings: true, jsonStrings: true, supportBigNumbers: true }
  // A procedure reads literals in the server's default collation, so the plain statement has to.
  const connection = mysql.createConnection({
    uri,
    ...exact,
    charset: 'UTF8MB4_GENERAL_CI',
    multipleStatements: true,
    disableEval: true,
  })
  connection.on('error', () => {})
  const send = (text, values?) =>
    new Promise((resolve, reject) =>
      connection.query(text, values, (error, result, fields) => {
        if (error) return reject(error)
        const several = Array.isArray(fields) && (fields[0] === undefined || Array.isArray(fields[0]))
        return resolve(
          (several ? result : [result]).map((each) => (Array.isArray(each) ? each : counted(each.affectedRows))),
        )
      }),
    )
  await send('SET max_statement_time = 3')
  const lent = { query: (...args) => connection.query(...args), release() {} }
  const pool = { getConnection: (give) => give(null, lent) }
  return { send, kysely: new MysqlDialect({ pool }), close: () => new Promise((resolve) => connection.end(resolve)) }
}

/** Whether the server refuses the statement whatever the data. */
export function isRejection(error, dialect) {
  if (dialect === 'postgres') return error.position !== undefined || /^(42(?!601|704)|08P01)/.test(error.code)
  return (
    /^42(?!000)/.test(error.sqlState) ||
    [1064, 1093, 1111, 1210, 1235, 1241, 1253, 1267, 1270, 1271, 1582, 4078, 4079].includes(error.errno)
  )
}

export const isTimeout = (error) => error?.code === '57014' || error?.errno === 1969
