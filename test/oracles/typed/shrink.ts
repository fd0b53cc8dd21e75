import { namedIn, policyOf } from './generate/rules.ts'
import { createWorld, refused, withWorlds } from './stage.ts'
import { print, simpler } from './tree.ts'
import { runTrials } from './trials.ts'

const MOST_TRIES = 250

const withTable = (world, at, change) => ({
  ...world,
  tables: world.tables.with(at, { ...world.tables[at], ...change }),
})

function* smallerCases({ world, statement }) {
  if (statement.plan && statement.plan !== 'custom') yield { world, statement: { ...statement, plan: 'custom' } }
  for (const tree of simpler(statement.tree)) yield { world, statement: { ...statement, tree } }
}

function* fewerRows({ world, statement }) {
  for (const [at, { slots }] of world.tables.entries())
    for (const row of slots.keys()) yield { statement, world: withTable(world, at, { slots: slots.toSpliced(row, 1) }) }
}

/** The case with only the tables, columns, rules and definitions that its statement needs. */
function trimmed({ world, statement, vocabulary }, plainly) {
  const { sql } = print(statement.tree)
  const views = world.views.filter(({ name }) => sql.includes(name))
  const text = [sql, ...views.map(({ rest }) => rest)].join(' ')
  const tables = world.tables
    .filter(({ name }) => text.includes(name))
    .map((table) => {
      const secret = text.includes(table.secret) ? table.secret : undefined
      const writes = table.name === statement.target
      const rules = {
        ...table.rules,
        cell: secret && table.rules.cell,
        ...(!writes && { write: undefined, column: undefined }),
      }
      const named = namedIn(
        [text, ...Object.values(rules), 'id', table.layout === 'composite' && 'shown'].join(' '),
        table.columns,
      )
      const columns = table.columns.filter(
        (column) => named.includes(column) || named.some(({ from }) => from === column.name),
      )
      const layout = plainly && !rules.child && table.layout !== 'composite' ? 'plain' : table.layout
      return {
        ...table,
        secret,
        rules,
        layout,
        columns: columns.map((column) => ({ ...column, indexed: column.indexed && !plainly })),
      }
    })
  const has = (view, name) =>
    tables.find((table) => table.name === view.table).columns.some((column) => column.name === name)
  const all = JSON.stringify([text, tables.map(({ rules, columns }) => [rules, columns.map(({ type }) => type.sql)])])
  return {
    statement,
    vocabulary: {
      ...vocabulary,
      prelude: vocabulary.prelude.filter(({ signs }) => signs.some((sign) => all.includes(sign))),
    },
    world: {
      ...world,
      tables,
      analysed: world.analysed && !plainly,
      views: views.map((view) => ({ ...view, passed: view.passed.filter((name) => has(view, name)) })),
    },
  }
}

/** The smallest case found that has the same fault: `{ world, statement, vocabulary, fault }`. */
export async function shrink(options, stage, { statement, fault }) {
  const sameFault = async (on, smaller) => {
    const [{ fault: found }] = await runTrials({ ...on, world: smaller.world }, [smaller.statement])
    return found?.oracle === fault.oracle && found.code === fault.code
      ? { ...smaller, vocabulary: on.vocabulary, fault: found }
      : undefined
  }
  let best = {
    world: stage.world,
    vocabulary: stage.vocabulary,
    statement: { ...statement, calls: [fault.call] },
    fault,
  }
  let tries = 0
  for (const steps of [smallerCases, fewerRows]) {
    // After a success it goes on from the same place, since the steps before that have just failed.
    for (let at = 0, next; tries++ < MOST_TRIES && (next = [...steps(best)][at]);) {
      const found = await sameFault(stage, next)
      if (found) best = found
      else at++
    }
  }
  for (const plainly of [true, false]) {
    const small = trimmed(best, plainly)
    const found = await withWorlds({ ...options, vocabulary: small.vocabulary }, [small.world], async (place) => {
      const world = await createWorld(place, small.world)
      const compile = await (await place.builderFor(world)).forPolicy(policyOf(world))
      return sameFault({ ...place, compile }, { ...small, world })
    }).catch(refused)
    if (found) return found
  }
  return best
}
