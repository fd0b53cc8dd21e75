import { plainQuery } from './observe.ts'
import { codeOf } from './session.ts'
import { list, print, sql, walk } from './tree.ts'

/** Queries that evaluate each part of a statement by itself, on every combination of the rows that it names. */
function probesOf({ tree, sql: whole, target }, { views }) {
  const nodes = [...walk(tree)]
  const sources = new Map(
    nodes.filter(({ alias }) => alias).map((node) => [node.alias, node.named ? sql`${node} ${node.alias}` : node]),
  )
  if (target) sources.set('a', `${target} a`).set(target, target).set('EXCLUDED', `${target} EXCLUDED`)
  const over = (item, own?) => {
    const text = print(sql`${item} ${own}`).sql
    const named = [...sources].filter(([alias, node]) => node !== own && new RegExp(`\\b${alias}[.)]`).test(text))
    const from = [...named.map(([, node]) => node), ...(own ? [own] : [])]
    return from.length > 0 ? sql`SELECT ${item} FROM ${list(from)}` : sql`SELECT ${item}`
  }
  const ofViews = views
    .filter(({ name }) => whole.includes(name))
    .flatMap(({ terms, table }) =>
      terms
        .flatMap((each) => [...walk(each)])
        .filter(({ type }) => type)
        .map((node) => sql`SELECT ${node} FROM ${table} a`),
    )
  return [
    ...nodes.flatMap((node) => [
      node.type && !node.parts[0].values && over(node),
      node.also && over(node.also),
      node.probe,
    ]),
    ...nodes.filter(({ alias }) => alias === 'f').map((node) => over('f.*', node)),
    ...nodes.filter(({ alias }) => alias === 'x').map(() => over('x.*')),
    ...ofViews,
  ].filter(Boolean)
}

/**
 * Whether some term of the statement raises this error on the loaded rows or on its parameters. If so, it is the plan
 * that decides whether the statement does.
 */
export async function raisedByTerm(stage, trial, call, error) {
  for (const probe of probesOf(trial, stage.world)) {
    const { codes } = await stage.session.probe(...plainQuery(probe, call, stage, trial.sql))
    if (codes.includes(codeOf(error))) return true
  }
  return false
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
