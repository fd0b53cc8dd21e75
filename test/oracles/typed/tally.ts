import { verdictOf } from '../judge.ts'
import { withoutPrefix } from './case-text.ts'
import { walk } from './tree.ts'

/** Faults of one kind are likely to have one cause. */
export function kindOf({ fault: { oracle, code }, target, shape, sql }, { tables }) {
  if (!oracle.includes('install') && tables.some(({ name, rules }) => rules.child && sql.includes(name)))
    return `${oracle}: a child table has a rule`
  return `${oracle}: ${code ? `${target ? 'write' : 'read'}, ${code}` : shape}`
}

/** Counts what ran, and what it covered. A type or an operation is covered once a call that has it is allowed. */
export function tallyFor({ accepted, types, operations }) {
  const counts = {
    rounds: 0,
    statements: 0,
    rejected: 0,
    refused: 0,
    solved: 0,
    calls: 0,
    allowed: 0,
    denied: 0,
    failed: 0,
    withRows: 0,
    writes: 0,
    byPlan: 0,
    unrepeatable: 0,
  }
  const [seen, covered, reasons] = [new Set(), new Set(), new Map()]

  function add({ status, why, tree, runs, builds, target, excused, solvers }) {
    counts[status === 'ran' ? 'statements' : status]++
    const reason =
      status !== 'ran' &&
      `${status}: ${withoutPrefix(why)
        .replace(/(['"]).*\1/, '…')
        .slice(0, 90)}`
    if (reason) reasons.set(reason, (reasons.get(reason) ?? 0) + 1)
    if (!builds) return
    if (excused) counts.byPlan++
    if (solvers.length > 1) counts.solved++
    const outcomes = runs.flatMap(({ got }) => got.flatMap(Object.values))
    for (const outcome of outcomes) {
      counts.calls++
      counts[verdictOf(outcome)]++
      if (outcome.rows?.length > 0 && outcome.rows[0].numAffectedRows !== 0n) counts[target ? 'writes' : 'withRows']++
    }
    if (outcomes.some(({ rows }) => rows))
      for (const { uses } of walk(tree)) for (const name of uses || []) covered.add(name)
  }

  function coverage(listed, offered) {
    const names = [...new Set([...listed, ...offered])]
    const missed = names.filter((name) => !covered.has(name))
    return {
      covered: names.filter((name) => covered.has(name)),
      never: missed.filter((name) => offered.includes(name)),
      notOnServer: missed.filter((name) => !offered.includes(name)),
    }
  }

  return {
    counts,
    add,
    isNew: (sql) => seen.size < seen.add(withoutPrefix(sql)).size,
    summary: () => ({
      counts,
      reasons: Object.fromEntries([...reasons].toSorted((a, b) => b[1] - a[1])),
      types: coverage(
        accepted.types,
        types.map(({ sql }) => sql),
      ),
      operations: coverage(
        accepted.operations,
        operations.map(({ name }) => name),
      ),
    }),
  }
}
