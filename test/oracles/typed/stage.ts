import { openDatabase } from '../../support/databases.ts'
import { outcomeOf } from '../../support/harness.ts'
import { openBuilder } from '../builds.ts'
import { candidateRows, insertSql, randomSlots } from './generate/rows.ts'
import { policyOf, randomRules } from './generate/rules.ts'
import { laterDdl, script, tableDdl, USERS_DDL, viewDdl, worldDdl } from './generate/world.ts'
import { openSession } from './session.ts'

export const USERS = 'INSERT INTO users VALUES (1), (2)'

/** Does some work in a database of its own. */
export async function withSession(name, work) {
  const database = await openDatabase(name)
  try {
    const session = await openSession(database)
    return await work(session).finally(session.close)
  } finally {
    await database.close()
  }
}

/** Does some work with a database and a compiler for these worlds. Only the compiler has their tables yet. */
export function withWorlds({ database, vocabulary, solvers }, worlds, work) {
  return withSession(database, async (session) => {
    const shared = [...vocabulary.prelude.map(({ sql }) => sql), ...USERS_DDL]
    await session.query(script([...shared, USERS]))
    // MySQL's compiler needs no server, so it is cheap to give it only the views that the real one accepts.
    const open = (some) =>
      openBuilder(
        session.dialect,
        script([...shared, ...some.flatMap((world) => worldDdl(world, vocabulary))]),
        solvers,
      )
    const common = vocabulary.loose ? undefined : await open(worlds)
    const opened = []
    const builderFor = async (world) => {
      await Promise.all(opened.splice(0).map((builder) => builder.close()))
      await common?.release()
      if (!common) opened.push(await open([world]))
      return common ?? opened[0]
    }
    return work({ session, vocabulary, builderFor }).finally(() =>
      Promise.all([common, ...opened].map((builder) => builder?.close())),
    )
  })
}

/** Creates a world's tables, and gives the world without the views that the server rejects. */
export async function createWorld({ session, vocabulary }, world) {
  const tables = world.tables.flatMap((table) => tableDdl(table, vocabulary))
  if (vocabulary.loose) await session.query('ALTER DATABASE COLLATE utf8mb4_general_ci')
  await session.query(script([...tables, ...laterDdl(world)]))
  const views = []
  for (const view of world.views) if ((await outcomeOf(session.query(viewDdl(view)))).rows) views.push(view)
  return { ...world, views }
}

export const refused = (error) =>
  error.diagnostics || error.name === 'CompileError' ? undefined : Promise.reject(error)

/** Gives a world its rules and rows. Undefined if the server refuses its defaults, or the compiler every policy drawn. */
export async function setStage(place, dice, drawn) {
  const { session, vocabulary } = place
  // MariaDB takes some values in a row that it does not take as a default.
  const bare = await createWorld(place, drawn).catch((error) =>
    error.errno === 1067 ? undefined : Promise.reject(error),
  )
  if (!bare) return undefined
  const builder =
    (await place.builderFor(bare).catch(refused)) ?? (await place.builderFor({ ...bare, views: (bare.views = []) }))
  const candidates = bare.tables.map((table) => candidateRows(dice, table))
  await session.query(script(bare.tables.flatMap((table, at) => insertSql(table, candidates[at], vocabulary))))
  for (let attempt = 0; attempt < 6; attempt++) {
    const tables = []
    for (const table of bare.tables)
      tables.push({
        ...table,
        rules: await randomRules({ dice, vocabulary, settled: true }, session, table, attempt > 3),
      })
    const compile = await builder.forPolicy(policyOf({ tables })).catch(refused)
    if (!compile) continue
    for (const [at, table] of tables.entries()) table.slots = await randomSlots(dice, session, table, candidates[at])
    return { session, vocabulary, compile, world: { ...bare, tables } }
  }
  return undefined
}
