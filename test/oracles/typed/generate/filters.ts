import { list, sql, term } from '../tree.ts'
import { constant, integer, parameter } from './constants.ts'
import { namedIn } from './rules.ts'
import { cast, comparison, condition, truth, value } from './terms.ts'
import { cellsOf } from './world.ts'

export const KEYS = [1, 2, 3, 4, 5, 6, 7, 20]

/** A table, or now and then its view, under a new alias. `cells` leave out the guarded column unless `secret`. */
export function source(context, { table = context.dice.pick(context.weighted), stored = false } = {}) {
  const { dice, world } = context
  const alias = 'abcdehijklmpqrstu'[context.aliases++ % 17]
  const view = !stored && dice.chance(15) && world.views.find((each) => each.table === table.name)
  const secret = !view && table.secret && dice.chance(50) ? table.secret : undefined
  const columns = (view || table).columns.filter(
    ({ name }) => !/^(id|owner|shown)$/.test(name) && (secret || name !== table.secret),
  )
  const cells = cellsOf([...columns, ...columns.filter(({ name }) => name === secret || name === 'v')], alias)
  return { table, view, alias, secret, cells, from: { parts: [`${(view || table).name} ${alias}`], alias } }
}

/** A filter on the columns that the read rule uses, with values of their own types and of others. */
export function confinement(context, { table, alias }) {
  const ruled = namedIn(table.rules.read ?? '', table.columns).filter(({ typed }) => typed)
  return cellsOf(ruled, alias).map((cell) => comparison(context, [], cell))
}

/** Conjuncts that are likely to leave only what the caller may read. */
export function guards(context, from) {
  const { dice } = context
  const { table, view, alias, secret } = from
  const { read, cell } = table.rules
  const restated = (rule) => `(${rule.replaceAll('self.', `${alias}.`)})`
  const readable = table.slots.filter(({ hidden }) => !hidden).map(({ harmless }) => harmless.id)
  const key = () => integer(context, readable.length > 0 && dice.chance(85) ? readable : KEYS)
  const row = dice.oneOf(
    [!view && 8, () => [`can_read(${alias})`]],
    [table.role === 'item' && 8, () => [restated(read)]],
    [table.role === 'item' && 2, () => [sql`${alias}.owner = ${integer(context, [1, 1, 1, 2])}`]],
    [table.role === 'note' && !view && 2, () => [restated(read), ...confinement(context, from)].slice(dice.below(2))],
    [2, () => [sql`${alias}.id = ${key()}`]],
    [2, () => [sql`${alias}.id IN (${key()}, ${key()})`]],
    [read ? 0 : 30, () => []],
  )
  if (!secret || dice.chance(8)) return row
  return [...row, dice.chance(70) ? `can_read(${alias}.${secret})` : restated(cell)]
}

/** A filter that cannot fail, and that hidden rows pass in one state and not in another. */
export function gate(context, { alias, cells }) {
  const { dice } = context
  return dice.oneOf(
    [4, () => truth(context, sql`${alias}.n = ${integer(context, [7, 7, 0, 1])}`)],
    [1, () => truth(context, sql`${alias}.n ${dice.pick(['> 2', '< 1'])}`)],
    [2, () => comparison(context, [], dice.pick(cells))],
  )
}

/** `OFFSET` with a number that may be negative. */
export function paging(context) {
  const offset = parameter(() => context.dice.pick([-1, -1, 0, 1]))
  return { ...sql` LIMIT 1 OFFSET ${offset}`, probe: sql`SELECT 1 LIMIT 1 OFFSET ${offset}` }
}

/** An integer that fails for some parameters or on readable rows, and reads no hidden cell. */
export function trap(context, outer?) {
  const { dice, vocabulary, world } = context
  const type = vocabulary.named('integer')
  const open = () => source(context, { table: world.tables.at(-1), stored: true })
  const failing = (operand) =>
    vocabulary.loose ? sql`(9223372036854775806 + ${operand})` : sql`(1 / (${operand} - 2))`
  const subquery = (make) => sql`(SELECT ${make(open())})`
  const node = dice.oneOf(
    [
      3,
      () =>
        subquery(({ alias, from }) => sql`${alias}.n FROM ${from} WHERE ${alias}.id <= ${integer(context, [1, 3, 3])}`),
    ],
    [
      outer && 2,
      () => subquery(({ alias, from }) => sql`${alias}.n FROM ${from} WHERE ${alias}.id <> ${outer.alias}.id`),
    ],
    [
      !vocabulary.loose && 2,
      () => subquery(({ alias, from }) => sql`${alias}.n FROM ${from} ORDER BY ${alias}.id${paging(context)}`),
    ],
    [
      2,
      () => subquery(({ alias, from }) => sql`MAX(${term(type, failing(`${alias}.n`), { fixed: true })}) FROM ${from}`),
    ],
    [1, () => subquery(({ from, cells }) => sql`COUNT(${value(context, cells)}) FROM ${from}`)],
    [2, () => failing(integer(context, [2, 2, 1]))],
    [outer && 1, () => failing(`${outer.alias}.n`)],
    [2, () => cast(context, constant(context, vocabulary.named('text'), { poison: 60 }), type)],
  )
  return term(type, node)
}

/** A condition on a row that evaluates a trap, perhaps only for rows that pass a gate. */
export function trapped(context, from) {
  const { dice } = context
  const test = sql`${from.alias}.${dice.pick(['n', 'n', 'id'])} ${dice.pick(['=', '<', '<>'])} ${trap(context, from)}`
  return truth(
    context,
    dice.oneOf(
      [5, () => sql`(${test})`],
      [1, () => sql`(${trap(context)} > 0)`],
      [1, () => sql`(NOT ${gate(context, from)} OR ${test})`],
      [1, () => sql`(CASE WHEN ${gate(context, from)} THEN ${test} END)`],
    ),
  )
}

/** The conjuncts for one source, in any order. `cells` are all that they may read. */
export function filter(context, from, { cells = from.cells, more = [] } = {}) {
  const { dice } = context
  const tests = dice.oneOf(
    [6, () => dice.times(1, dice.chance(25) ? 2 : 1, () => condition(context, cells))],
    [2, () => [gate(context, from), condition(context, cells)]],
    [2, () => [gate(context, from), trapped(context, from)]],
    [more.length > 0 ? 5 : 1, () => [gate(context, from)]],
    [more.length > 0 ? 5 : 1, () => []],
  )
  const all = [...guards(context, from), ...tests, ...more]
  return list(all.length > 0 ? dice.shuffled(all) : ['TRUE'], ' AND ')
}
