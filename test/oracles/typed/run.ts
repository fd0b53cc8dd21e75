import { diceFor } from '../generate/dice.ts'
import { caseText, withoutPrefix } from './case-text.ts'
import { CALLS } from './generate/constants.ts'
import { randomStatement } from './generate/statements.ts'
import { randomWorld } from './generate/world.ts'
import { PLANS } from './observe.ts'
import { shrink } from './shrink.ts'
import { setStage, withSession, withWorlds } from './stage.ts'
import { kindOf, tallyFor } from './tally.ts'
import { print } from './tree.ts'
import { runTrials } from './trials.ts'
import { mysqlVocabulary } from './vocabulary/mysql.ts'
import { postgresVocabulary } from './vocabulary/postgres.ts'

const STATEMENTS_PER_ROUND = 60
const MOST_WORLDS_PER_DATABASE = 30
const SOLVED_PERCENT = 2

export const vocabularyOf = (database) =>
  withSession(database, database === 'mariadb' ? mysqlVocabulary : postgresVocabulary)

/**
 * Plays rounds until `statements` distinct ones have run. A round has its own tables, rules, rows and statements, which
 * depend only on the seed and its number. The first fault of each kind is shrunk, up to `mostShrunk`, and goes to `onKind`.
 */
export async function runTyped(given) {
  const vocabulary = await vocabularyOf(given.database)
  const options = { firstRound: 0, mostShrunk: Infinity, mostKinds: Infinity, ...given, vocabulary }
  const run = { ...options, tally: tallyFor(vocabulary), kinds: new Map(), shrinking: 0 }
  const left = () => (run.kinds.size < options.mostKinds ? options.statements - run.tally.counts.statements : 0)
  const started = performance.now()
  for (let round = options.firstRound; left() > 0;) {
    const size = Math.min(MOST_WORLDS_PER_DATABASE, Math.ceil((1.5 * left()) / STATEMENTS_PER_ROUND))
    const rounds = Array.from({ length: size }, () => round++)
    const worlds = rounds.map((each) => randomWorld(diceFor(options.seed, each, 'world'), vocabulary, `w${each}_`))
    await withWorlds(options, worlds, async (place) => {
      for (const [at, world] of worlds.entries()) if (left() > 0) await playRound(run, place, rounds[at], world)
    })
  }
  const seconds = (performance.now() - started - run.shrinking) / 1000
  return { ...run.tally.summary(), seconds, faults: [...run.kinds.values()] }
}

function drawStatement({ seed, vocabulary, solvers, shapes }, world, ...path) {
  const dice = diceFor(seed, ...path)
  const statement = randomStatement(dice, vocabulary, world, shapes)
  const plan = dice.chance(4) ? 'repeated' : dice.pick(Object.keys(PLANS).filter((name) => name !== 'repeated'))
  const [solved, alone] = [dice.chance(SOLVED_PERCENT), dice.pick(['unoptimised', 'undecided'])]
  return {
    ...statement,
    calls: [...Array(CALLS).keys()],
    plan: vocabulary.loose ? undefined : plan,
    solvers: solved && solvers.length > 0 ? [dice.pick(solvers), 'unoptimised'] : [alone],
  }
}

async function playRound(run, place, round, world) {
  const { tally, kinds } = run
  const stage = await setStage(place, diceFor(run.seed, round, 'rules'), world)
  if (!stage) return
  const statements = Array.from({ length: STATEMENTS_PER_ROUND }, (_, index) =>
    drawStatement(run, stage.world, round, index),
  )
  const trials = await runTrials(
    stage,
    statements.filter(({ tree }) => tally.isNew(print(tree).sql)),
  )
  trials.forEach(tally.add)
  tally.counts.rounds++
  // A server may change a plan at any moment, so a fault counts only if it happens again.
  const suspects = trials.filter(({ fault }) => fault).map(({ statement }) => statement)
  for (const trial of suspects.length > 0 ? await runTrials(stage, suspects) : []) {
    if (!trial.fault) tally.counts.unrepeatable++
    else if (kinds.has(kindOf(trial, stage.world))) kinds.get(kindOf(trial, stage.world)).count++
    else await recordKind(run, stage, round, trial)
  }
}

async function recordKind(run, stage, round, trial) {
  const started = performance.now()
  const small = run.kinds.size < run.mostShrunk ? await shrink(run, stage, trial) : undefined
  const { fault, statement } = small ?? trial
  const found = {
    kind: kindOf(trial, stage.world),
    count: 1,
    round,
    problem: withoutPrefix(fault.problem),
    example: small ? caseText(small) : withoutPrefix(print(statement.tree).sql),
  }
  run.kinds.set(found.kind, found)
  run.onKind?.(found)
  run.shrinking += performance.now() - started
}
