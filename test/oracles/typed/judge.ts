import { canonical } from '../../support/harness.ts'
import { TWINS } from './generate/rows.ts'
import { codeOf, isTimeout } from './session.ts'

const without = (row, ...names) => Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name)))
const text = (rows, ...names) => `[${canonical(rows.map((row) => without(row, ...names)))}]`

function missingFrom(rows, others, ignored?) {
  const key = (row) => JSON.stringify(ignored ? { ...row, [ignored]: null } : row)
  const known = new Set(others.map(key))
  return rows.filter((row) => !known.has(key(row)))
}

/** All that a caller can see of an outcome. Of a write, that includes what it did to cells that are never hidden. */
export function shown({ rows, denied, error, before, after }, secret?) {
  if (denied) return `denied ${denied}`
  if (error) return `error ${codeOf(error)}: ${error.message}${error.detail ? ` (${error.detail})` : ''}`
  if (!after) return text(rows, 'insertId')
  const [stored, gone] = [missingFrom(after, before, secret), missingFrom(before, after, secret)]
  const changes = `stores ${text(stored, secret, 'may_read', 'may_write')} and replaces [${gone.map(({ id }) => id).toSorted()}]`
  return `${text(rows, 'insertId')}, ${changes}`
}

/** The first row that a write should not have stored, changed or removed, by what the server makes of the rules. */
function forbidden({ before, after }, { rules: { column } }) {
  const ruled = (old, row) => !column || !old || !row || text([{ cell: old[column] }]) !== text([{ cell: row[column] }])
  const [added, removed] = [missingFrom(after, before), missingFrom(before, after)]
  const partner = (rows, { id }) => rows.find((row) => row.id === id)
  return (
    added.find((row) => !row.may_write && ruled(partner(removed, row), row)) ??
    removed.find((old) => !old.may_read || (!old.may_write && ruled(old, partner(added, old))))
  )
}

const QUOTED = /"([^"]*)"/g

/** Where two errors differ only in the values that they quote, those values. */
function quotedBy(...outcomes) {
  const [first, second] = outcomes.map((outcome) => (outcome.error ? shown(outcome) : ''))
  if (!first || first.replaceAll(QUOTED, '') !== second.replaceAll(QUOTED, '')) return undefined
  const [some, others] = [first, second].map((message) => [...message.matchAll(QUOTED)].map(([, value]) => value))
  return some.flatMap((value, at) => (value === others[at] ? [] : [value, others[at]]))
}

/**
 * Holds one call's outcomes in each state against each other and against the plain statement's. It gives a fault as
 * `{ oracle, code, problem, states }`. One with `unless` is none if a term of the statement raises that error.
 */
export function judge(got, plain, table) {
  const all = [...Object.values(got), ...Object.values(plain)]
  if (all.some(({ error, ruleFailed }) => isTimeout(error) || ruleFailed)) return undefined
  const show = (outcome) => shown(outcome, table?.secret)
  const states = Object.keys(got)

  for (const state of states) {
    const { rows, before, after } = got[state]
    const row = rows && after && forbidden(got[state], table)
    if (row)
      return {
        oracle: 'unpermitted write',
        problem: `the rules forbid ${text([row], 'may_read', 'may_write')}`,
        states: [state],
      }
    if (!rows && after && text(after) !== text(before))
      return { oracle: 'half a write', problem: `${show(got[state])}, and left ${text(after)}`, states: [state] }
  }

  const twin = states.find((state) => show(got[state]) !== show(got[states[0]]))
  if (twin) {
    const [first, second] = [got[states[0]], got[twin]]
    const error = first.error ?? second.error
    const oracle = error ? 'an error tells of hidden data' : 'an outcome tells of hidden data'
    return {
      oracle,
      code: error && codeOf(error),
      problem: `${show(first)}, but on the twin ${show(second)}`,
      states: [states[0], twin],
      quoted: quotedBy(first, second),
    }
  }

  const [outcome, open] = [got[states[0]], plain.absent]
  const against = (state) => `${show(got[state] ?? outcome)}, but the plain statement gives ${show(plain[state])}`
  if (outcome.error) {
    const state = states.find((each) => plain[each]?.rows)
    if (!state || open.error) return undefined
    return {
      oracle: 'fails where the plain statement works',
      code: codeOf(outcome.error),
      problem: against(state),
      states: [state],
      unless: outcome.error,
    }
  }
  if (!outcome.rows) return undefined
  const wrong = states.find((state) => plain[state].rows && shown(got[state]) !== shown(plain[state]))
  if (wrong)
    return {
      oracle: 'wrong result',
      problem: `${shown(got[wrong])}, but the plain statement gives ${shown(plain[wrong])}`,
      states: [wrong],
      result: shown(got[wrong]),
    }
  if (open.rows && show(open) !== show(outcome))
    return {
      oracle: 'a hidden row is used',
      problem: `${against('absent')} without the hidden rows`,
      states: [states[0]],
    }
  if (
    open.error &&
    outcome.after &&
    text(outcome.after) !== text(outcome.before) &&
    TWINS.every((state) => !plain[state]?.rows)
  )
    return {
      oracle: 'writes where the plain statement fails',
      code: codeOf(open.error),
      problem: against('absent'),
      states: [states[0]],
      unless: open.error,
    }
  return undefined
}

/** Two builds of one statement may differ in whether a readable row raises an error, and in nothing else. */
export function judgeBuilds(first, second) {
  const state = Object.keys(first).find(
    (each) => (first[each].rows && second[each].denied) || (first[each].denied && second[each].rows),
  )
  return (
    state && {
      oracle: 'the solver changes a verdict',
      problem: `${shown(first[state])}, but another build ${shown(second[state])}`,
      states: [state],
    }
  )
}
