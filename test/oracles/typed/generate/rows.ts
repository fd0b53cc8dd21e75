import { namedIn, plainRule } from './rules.ts'
import { CHILD_FROM } from './world.ts'

/**
 * The states of a world differ only in what is hidden. There it is poisoned, harmless, or merely different.
 * `absent` has no hidden row at all, and only plain statements run on it.
 */
export const TWINS = ['poisoned', 'harmless', 'different']
const HIDDEN_N = { poisoned: [0, 0, -1], harmless: [1], different: [2, 7, 7] }

const stored = ({ columns }) => columns.filter(({ from }) => !from)

/** Rows that between them hold every sample of every column, for rules to be tried on. */
export function candidateRows(dice, table) {
  const typed = stored(table).filter((column) => column.typed)
  const samples = typed.map(({ type }) => [...type.poison, null])
  const [count, offsets] = [12 + Math.max(...samples.map(({ length }) => length)), typed.map(() => dice.below(40))]
  return Array.from({ length: count }, (_, id) => {
    const cell = ({ type }, at) =>
      id < 12 ? dice.pick(type.harmless) : samples[at][(id + offsets[at]) % samples[at].length]
    const cells = typed.map((column, at) => [column.name, cell(column, at)])
    return {
      id,
      owner: 1 + (id % 2),
      shown: dice.chance(65) ? 1 : 0,
      n: 1 + dice.below(2),
      ...Object.fromEntries(cells),
    }
  })
}

export function insertSql(table, rows, { literal }) {
  const columns = stored(table)
  const tuple = (row) =>
    `(${columns.map(({ name, type, typed }) => (typed ? literal(row[name], type) : row[name])).join(', ')})`
  const inChild = ({ id }) => table.layout === 'inherited' && id >= CHILD_FROM
  return [
    [table.name, rows.filter((row) => !inChild(row))],
    [`${table.name}_child`, rows.filter(inChild)],
  ]
    .filter(([, some]) => some.length > 0)
    .map(
      ([name, some]) =>
        `INSERT INTO ${name} (${columns.map((column) => column.name).join(', ')}) VALUES ${some.map(tuple).join(', ')}`,
    )
}

export const rowsIn = ({ slots }, state) =>
  state === 'absent'
    ? slots.filter(({ hidden }) => !hidden).map((slot) => slot.harmless)
    : slots.map((slot) => slot[state])

export function loadSql({ tables, analysed }, state, vocabulary) {
  return [
    ...tables.flatMap((table) => [`DELETE FROM ${table.name}`, ...insertSql(table, rowsIn(table, state), vocabulary)]),
    ...(analysed && !vocabulary.loose ? [`ANALYZE ${tables.map(({ name }) => name).join(', ')}`] : []),
  ]
}

/**
 * A table's rows, each as `{ hidden, poisoned, harmless, different }`. The server says what each rule makes of the
 * candidates, which are in the table. A row's versions get the same answers, since a denial may tell those.
 */
export async function randomSlots(dice, session, table, candidates) {
  const { read, cell, write, child } = table.rules
  const tests = [read, cell, write].map((rule, at) => `CASE WHEN ${plainRule(rule)} THEN 'y' ELSE 'n' END AS r${at}`)
  const answers = await session.query(`SELECT id, ${tests.join(', ')} FROM ${table.name} self`)
  const verdicts = new Map(answers.map(({ id, r0, r1, r2 }) => [Number(id), r0 + r1 + r2]))
  const ruled = namedIn([read, cell, write].join(' '), table.columns).map(({ name, from }) => from ?? name)
  const readable = ({ id }) => verdicts.get(id)[0] === 'y'
  const draw = (rows, least, most, mild) => {
    const gentle = rows.filter(({ id }) => id < 12)
    return rows.length === 0
      ? []
      : dice.times(least, most, () => dice.pick(gentle.length > 0 && dice.chance(mild) ? gentle : rows))
  }
  const rows = [
    ...draw(candidates.filter(readable), 3, 4, 85),
    ...draw(
      candidates.filter((row) => !readable(row)),
      4,
      5,
      30,
    ),
  ]
  const valueIn = (state, { type }) =>
    state === 'harmless'
      ? type.harmless[0]
      : dice.chance(8)
        ? null
        : dice.pick(state === 'poisoned' ? type.poison : type.harmless)

  function version(row, state, hidden) {
    const verdict = verdicts.get(row.id)
    const alike = candidates.filter((other) => verdicts.get(other.id) === verdict && other.shown === row.shown)
    const base = hidden ? draw(alike, 1, 1, state === 'poisoned' ? 0 : 100)[0] : row
    const free = stored(table).filter(({ name, typed }) =>
      hidden ? typed && !ruled.includes(name) : name === table.secret && verdict[1] === 'n',
    )
    const cells = Object.fromEntries(free.map((column) => [column.name, valueIn(state, column)]))
    return { ...base, ...cells, ...(hidden && { n: dice.pick(HIDDEN_N[state]) }) }
  }

  return dice.shuffled(rows).map((row, at) => {
    const id = at + 1
    const hidden = !readable(row) || Boolean(child && id >= CHILD_FROM && !row.shown)
    return { hidden, ...Object.fromEntries(TWINS.map((state) => [state, { ...version(row, state, hidden), id }])) }
  })
}
