import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { available } from '../support/databases.ts'
import discover from '../support/discover.ts'
import { runOracles } from './run.ts'
import { kindText, summaryText } from './typed/report.ts'
import { runTyped } from './typed/run.ts'

const text = (fallback?) => ({ type: 'string', ...(fallback && { default: fallback }) })
const { values } = parseArgs({
  options: {
    calls: text('20000'),
    statements: text(),
    seed: text('1'),
    round: text('0'),
    visits: text('8'),
    faults: text(),
    databases: text(),
    solvers: text(),
    report: text(),
    shrink: text('40'),
    shapes: text(),
    source: text(),
  },
})

await discover()
const fallback = available('postgres') || values.statements ? 'postgres' : 'pglite'
const databases = values.databases?.split(',') ?? ['mariadb', fallback].filter(available)
const mostFaults = Number(values.faults ?? (values.statements ? Infinity : 20))
const common = {
  seed: values.seed,
  firstRound: Number(values.round),
  solvers: values.solvers?.split(',').filter((name) => name !== 'none') ?? ['cvc5', 'z3'].filter(available),
}

async function policyRun(database) {
  const report = await runOracles({
    ...common,
    database,
    calls: Number(values.calls) / databases.length,
    visits: Number(values.visits),
    mostFaults,
  })
  for (const { oracle, round, problem, sql } of report.faults)
    console.log(`${database}, round ${round}, ${oracle}: ${problem.slice(0, 400)}\n  ${sql}\n`)
  console.log(database, { ...report.counts, faults: report.faults.length })
  return report
}

async function typedRun(database) {
  const report = await runTyped({
    ...common,
    database,
    statements: Number(values.statements),
    shapes: values.shapes,
    mostKinds: mostFaults,
    mostShrunk: Number(values.shrink),
    onKind: (found) => console.log(kindText(database, found)),
  })
  console.log(`${summaryText(database, report)}\n`)
  return report
}

const reports = {}
for (const database of databases) {
  const { faults } = (reports[database] = await (values.statements ? typedRun : policyRun)(database))
  if (faults.length > 0) process.exitCode = 1
  if (faults.length >= mostFaults) break
}
if (values.report) fs.writeFileSync(values.report, JSON.stringify(reports, undefined, 2))
