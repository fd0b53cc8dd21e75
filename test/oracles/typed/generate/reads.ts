import { list, optional, sql, term } from '../tree.ts'
import { constant, integer } from './constants.ts'
import { confinement, filter, gate, guards, KEYS, paging, source, trap } from './filters.ts'
import { beside, call, comparison, condition, forResult, kinOf, sortable, truth, value } from './terms.ts'

/** Something to select, sort or group by. */
function output(context, from, cells = from.cells) {
  const { dice } = context
  return dice.oneOf([9, () => value(context, cells)], [1, () => trap(context, from)])
}

const outputs = (context, from, cells = from.cells) =>
  list(
    context.dice.times(0, 2, (at) => sql`, ${output(context, from, cells)} AS v${at}`),
    '',
    0,
  )

/** A term of each source, of types that can be compared. */
function pair(context, a, b) {
  const { dice, vocabulary } = context
  const left = sortable(context, dice.chance(75) ? dice.pick(a.cells) : value(context, a.cells))
  const near = b.cells.filter(({ type }) => vocabulary.mixes(type, left.type) || (vocabulary.loose && dice.chance(20)))
  return [left, dice.pick(near) ?? constant(forResult(context), kinOf(context, left.type))]
}

export function link(context, a, b) {
  const { dice } = context
  if (dice.chance(45)) return `${a.alias}.${dice.pick(['n', 'id'])} = ${b.alias}.${dice.pick(['n', 'id'])}`
  const [left, right] = pair(context, a, b)
  return truth(context, sql`(${left} ${dice.pick(['=', '=', '=', '<', '<>'])} ${right})`)
}

/** A condition on `a` that has a subquery. */
export function nested(context, a) {
  const { dice } = context
  const b = source(context)
  const [left, right] = pair(context, a, b)
  const rest = (more) => sql`FROM ${b.from} WHERE ${filter(context, b, { more })}`
  const not = dice.chance(25) ? 'NOT ' : ''
  const node = dice.oneOf(
    [3, () => sql`${not}EXISTS (SELECT 1 ${rest([link(context, a, b)])})`],
    [3, () => sql`${left} ${not}IN (SELECT ${right} ${rest([])})`],
    [1, () => sql`${left} ${dice.pick(['> ANY', '<> ALL', '<= ALL'])} (SELECT ${right} ${rest([])})`],
    [
      2,
      () => {
        const one = sql`(SELECT ${right} ${rest(dice.chance(60) ? [`${b.alias}.id = ${a.alias}.id`] : [])})`
        return { ...sql`${left} = ${one}`, also: one }
      },
    ],
  )
  return { ...truth(context, sql`(${node})`), also: truth(context, sql`${left} = ${right}`) }
}

/** A query to stand in FROM, with the columns `id` and `v`. */
function derived(context) {
  const { dice, vocabulary } = context
  const b = source(context)
  const item = dice.chance(15) ? constant(context, dice.pick(b.cells).type) : output(context, b)
  const ending = dice.pick(['', '', ' LIMIT 100', vocabulary.loose ? '' : ' OFFSET 0'])
  const query = sql`SELECT ${b.alias}.id, ${item} AS v FROM ${b.from} WHERE ${filter(context, b)}${ending}`
  return { query, cells: [term(item.type, 'x.v')], from: { ...sql`(${query}) x`, alias: 'x' } }
}

function joinedTo(context, a, { cells }, from) {
  const { dice } = context
  const on = list([`x.id = ${a.alias}.${dice.pick(['id', 'n'])}`, dice.chance(30) && gate(context, a)], ' AND ')
  const more = dice.chance(50) ? [condition(context, cells)] : [gate(context, a)]
  return sql`SELECT a.id, x.v FROM ${a.from} ${dice.pick(['JOIN', 'LEFT JOIN'])} ${from} ON ${on} WHERE ${filter(context, a, { more })}`
}

function tableFunction(context, a) {
  const { dice, vocabulary } = context
  if (!vocabulary.loose) {
    const rows = call(context, a.cells, 'set', dice.chance(50) ? dice.pick(a.cells) : undefined)
    return {
      ...sql`${{ parts: rows.parts, uses: rows.uses }} ${rows.columns ? `AS ${rows.columns}` : 'f'}`,
      alias: 'f',
    }
  }
  const document = beside(context, a.cells, vocabulary.named('json'))
  const column = `v ${dice.pick(['int', 'varchar(2)', 'date'])} PATH '$'${dice.pick(['', ' ERROR ON ERROR', ' ERROR ON EMPTY'])}`
  return { ...sql`JSON_TABLE(${document}, '${dice.pick(['$[*]', '$.a'])}' COLUMNS (${column})) f`, alias: 'f' }
}

/** A subquery that looks up a key which fails on a poisoned row: the outer one, or one that it finds by its own key. */
function lookup(context, a) {
  const { dice, vocabulary } = context
  const [b, c] = [source(context), source(context)]
  const key = ({ alias }) =>
    term(vocabulary.named('integer'), vocabulary.loose ? `(CAST(${alias}.n AS UNSIGNED) - 1)` : `(2 / ${alias}.n)`)
  const rest = dice.chance(50)
    ? sql`FROM ${b.from} WHERE ${list([sql`${b.alias}.id = ${key(a)}`, ...guards(context, b)], ' AND ')}`
    : sql`FROM ${c.from} JOIN ${b.from} ON ${b.alias}.id = ${key(c)} WHERE ${list(
        [sql`${c.alias}.id = ${integer(context, KEYS)}`, `${b.alias}.n = ${a.alias}.n`, ...guards(context, b)],
        ' AND ',
      )}`
  return dice.oneOf(
    [2, () => sql`(SELECT COUNT(*) ${rest}) > 0`],
    [2, () => sql`${dice.pick(['', 'NOT '])}EXISTS (SELECT 1 ${rest})`],
    [1, () => sql`${key(a)} IN (SELECT ${b.alias}.id ${rest})`],
  )
}

/** Each gives a statement whose result does not depend on the plan. `a` is the first source. */
export const reads = {
  filter: [12, (context, a) => sql`SELECT a.id${outputs(context, a)} FROM ${a.from} WHERE ${filter(context, a)}`],
  project: [
    6,
    (context, a) => {
      const items = context.dice.times(1, 2, (at) => {
        const item = value(context, a.cells)
        return sql`, ${a.secret ? sql`CASE WHEN can_read(a.${a.secret}) THEN ${item} END` : item} AS v${at}`
      })
      const where = list([...guards(context, { ...a, secret: undefined }), 'TRUE'], ' AND ')
      return sql`SELECT a.id${list(items, '')} FROM ${a.from} WHERE ${where}`
    },
  ],
  confine: [
    7,
    (context, a) => sql`SELECT a.id, a.n FROM ${a.from} WHERE ${list([...confinement(context, a), 'TRUE'], ' AND ')}`,
  ],
  join: [
    9,
    (context, a) => {
      const { dice, vocabulary } = context
      const b = source(context)
      const cells = [...a.cells, ...b.cells]
      const kind = dice.pick([
        'JOIN',
        'JOIN',
        'LEFT JOIN',
        'LEFT JOIN',
        'RIGHT JOIN',
        vocabulary.loose ? 'JOIN' : 'FULL JOIN',
      ])
      const [kept, other] = kind === 'RIGHT JOIN' ? [b, a] : [a, b]
      const on = filter(context, other, {
        cells,
        more: [link(context, a, b), ...(dice.chance(20) ? [gate(context, kept)] : [])],
      })
      const where = filter(context, kept, { cells: dice.chance(30) ? cells : kept.cells, more: ['TRUE'] })
      return sql`SELECT a.id, b.id AS other${outputs(context, a, cells)} FROM ${a.from} ${kind} ${b.from} ON ${on} WHERE ${where}`
    },
  ],
  subquery: [
    8,
    (context, a) =>
      context.dice.chance(75)
        ? sql`SELECT a.id FROM ${a.from} WHERE ${filter(context, a, { more: [nested(context, a)] })}`
        : sql`SELECT a.id, ${nested(context, a)} AS v FROM ${a.from} WHERE ${filter(context, a, { more: ['TRUE'] })}`,
  ],
  // MariaDB reads a row that a key names while it plans.
  pinned: [
    4,
    (context, a) => {
      const where = [sql`a.id = ${integer(context, KEYS)}`, ...guards(context, a)]
      return context.dice.chance(50)
        ? sql`SELECT a.id, ${lookup(context, a)} AS v FROM ${a.from} WHERE ${list(where, ' AND ')}`
        : sql`SELECT a.id FROM ${a.from} WHERE ${list([...where, lookup(context, a)], ' AND ')}`
    },
  ],
  having: [
    2,
    (context, a) => {
      const rest = context.vocabulary.loose ? 'HAVING v' : 'GROUP BY a.id, a.n HAVING a.n'
      return sql`SELECT a.id, a.n AS v FROM ${a.from} WHERE ${filter(context, a)} ${rest} + 1 > ${integer(context, [1, 2])}`
    },
  ],
  derived: [5, (context, a) => ((inner) => joinedTo(context, a, inner, inner.from))(derived(context))],
  cte: [
    3,
    (context, a) => {
      const inner = derived(context)
      const how = context.vocabulary.loose ? '' : context.dice.pick(['', 'MATERIALIZED '])
      return sql`WITH x AS ${how}${{ ...sql`(${inner.query})`, alias: 'x', named: true }} ${joinedTo(context, a, inner, 'x')}`
    },
  ],
  'table function': [
    3,
    (context, a) =>
      sql`SELECT a.id, f.* FROM ${a.from}, ${tableFunction(context, a)} WHERE ${filter(context, a, { more: ['TRUE'] })}`,
  ],
  // Which of two equal values stands for a group is the server's choice, so the key is not selected.
  group: [
    3,
    (context, a) => {
      const having = optional(context.dice.chance(30) && sql` HAVING COUNT(*) <> ${trap(context)}`)
      const key = sortable(context, output(context, a))
      return sql`SELECT MIN(a.id) AS id, COUNT(*) AS size FROM ${a.from} WHERE ${filter(context, a)} GROUP BY ${key}${having}`
    },
  ],
  aggregate: [
    3,
    (context, a) => {
      // MySQL cannot be told in which order to aggregate, so there a group is one row.
      const group = context.vocabulary.loose ? ' GROUP BY a.id' : context.dice.pick(['', ' GROUP BY a.n'])
      return sql`SELECT ${call(context, a.cells, 'aggregate')} AS v FROM ${a.from} WHERE ${filter(context, a, { more: ['TRUE'] })}${group}`
    },
  ],
  window: [
    2,
    (context, a) => {
      const { parts, uses } = call(context, a.cells, 'window')
      const partition = optional(context.dice.chance(50) && sql`PARTITION BY ${sortable(context, output(context, a))} `)
      const item = term(a.cells[0].type, sql`${{ parts }} OVER (${partition}ORDER BY a.id)`, { uses, fixed: true })
      return sql`SELECT a.id, ${item} AS v FROM ${a.from} WHERE ${filter(context, a, { more: ['TRUE'] })}`
    },
  ],
  sort: [
    4,
    (context, a) => {
      const { dice } = context
      const page = dice.chance(25) ? paging(context) : dice.pick([' LIMIT 1', ' LIMIT 2'])
      const key = sql`${sortable(context, output(context, a))}${dice.pick(['', ' DESC'])}`
      return sql`SELECT a.id${outputs(context, a)} FROM ${a.from} WHERE ${filter(context, a)} ORDER BY ${key}, a.id${page}`
    },
  ],
  'set operation': [
    4,
    (context, a) => {
      const { dice } = context
      const b = source(context)
      const [left, right] = pair(context, a, b)
      const operator = dice.pick(['UNION ALL', 'UNION ALL', 'UNION', 'INTERSECT', 'EXCEPT'])
      const branch = (item, from) =>
        sql`SELECT ${item} AS v FROM ${from.from} WHERE ${filter(context, from, { more: ['TRUE'] })}`
      const both = { ...sql`(${branch(left, a)} ${operator} ${branch(right, b)}) x`, alias: 'x' }
      if (operator !== 'UNION ALL') return sql`SELECT COUNT(*) AS size FROM ${both}`
      return sql`SELECT x.v FROM ${both}${optional(dice.chance(50) && sql` WHERE ${comparison(context, [], term(left.type, 'x.v'))}`)}`
    },
  ],
}
