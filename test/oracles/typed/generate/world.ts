import { print, term } from '../tree.ts'
import { focused } from './constants.ts'
import { condition, value } from './terms.ts'

/** Rows from this key up are in a table's second partition, or in its child. */
export const CHILD_FROM = 5

/** Every world has these families, which have the most conversions. */
const CONVERTED = ['text', 'number']

/** A column is named after its type, so statements with the same text have the same types. */
const slug = (sql) =>
  sql
    .replace('[]', 's')
    .replace(/\(.*'.*\)|COLLATE /g, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
    .join('_')

/** The cells of a table or view under an alias, as terms. */
export const cellsOf = (columns, alias) =>
  columns.map(({ name, type, typed }) =>
    term(type, `${alias}.${name}`, { small: name === 'n', uses: typed && [type.sql] }),
  )

/**
 * Three tables and their views. `item` is read by its owner, `note` by a rule on its typed columns, and `tag` by anyone.
 * Each has a key `id`, small integers `owner`, `shown` and `n`, and typed columns, one of which may have a read rule.
 */
export function randomWorld(dice, vocabulary, prefix) {
  const { types } = vocabulary
  const palette = dice
    .times(5, 5, (at) => dice.pick(types.filter(({ family }) => at > 1 || family === CONVERTED[at])))
    .flatMap((type) => {
      const kin = types.filter(({ family }) => family === type.family)
      // Rules, filters and assignments then meet at two values that some type of the family takes for one.
      const blurring = kin.filter(({ alike }) => alike.length > 0)
      const pair = dice.pick(dice.pick(blurring.includes(type) && dice.chance(50) ? [type] : blurring)?.alike ?? [])
      return [type, dice.pick(kin)].map((each) => focused(each, pair))
    })
  const tables = ['item', 'note', 'tag'].map((role) => randomTable(dice, vocabulary, palette, role, prefix + role))
  const context = { dice, vocabulary, settled: true }
  const views = tables.map((table) => randomView(context, table))
  return { prefix, tables, views, analysed: dice.chance(30), recollated: vocabulary.loose && dice.chance(25) }
}

function randomTable(dice, vocabulary, palette, role, name) {
  const integer = vocabulary.types.find(({ sql }) => /^int4?$/.test(sql))
  const drawn = new Map(dice.times(5, 6, () => dice.pick(palette)).map((type) => [type.sql, type]))
  const typed = [...drawn.values()].map((type) => ({
    name: `c_${slug(type.sql)}`,
    type,
    typed: true,
    indexed: type.indexable && dice.chance(45),
    fallback: dice.chance(20) ? dice.pick([...type.harmless, ...type.poison]) : undefined,
  }))
  const [first] = typed
  const secret = typed.length > 2 && dice.chance(role === 'tag' ? 60 : 35) ? typed.at(-1).name : undefined
  const generated = dice.chance(35) && {
    ...first,
    name: first.name.replace('c_', 'g_'),
    fallback: undefined,
    from: first.name,
    storage: vocabulary.loose && dice.chance(50) ? 'VIRTUAL' : 'STORED',
  }
  const plain = ['id', 'owner', 'shown', 'n'].map((column) => ({
    name: column,
    type: integer,
    indexed: /owner|n$/.test(column) && dice.chance(40),
  }))
  const layouts = [
    'plain',
    'plain',
    'plain',
    'plain',
    'composite',
    'partitioned',
    vocabulary.loose ? 'plain' : 'inherited',
  ]
  return {
    name,
    role,
    layout: dice.pick(layouts),
    secret,
    columns: [...plain, ...typed, ...(generated ? [generated] : [])],
  }
}

function randomView(context, table) {
  const { dice } = context
  const cells = cellsOf(
    table.columns.filter(({ name, typed }) => name === 'n' || (typed && name !== table.secret)),
    'a',
  )
  const [computed, filter] = [value(context, cells), dice.chance(40) && condition(context, cells)]
  const columns = table.columns.filter(({ name }) => name !== table.secret && (!name.includes('_') || dice.chance(50)))
  const ending = dice.pick(['', '', '', '', ' LIMIT 100'])
  return {
    name: `${table.name}_view`,
    table: table.name,
    passed: columns.map(({ name }) => name),
    columns: [...columns, { name: 'v', type: computed.type }],
    terms: [computed, filter].filter(Boolean),
    rest: `${print(computed).sql} AS v FROM ${table.name} a${filter ? ` WHERE ${print(filter).sql}` : ''}${ending}`,
  }
}

export const keyOf = ({ layout }) => (layout === 'composite' ? 'id, shown' : 'id')

/** The server reads such an `oid`, but the compiler's 32-bit PostgreSQL does not. */
const isWide = ({ name }, text) => name === 'oid' && Number(text) >= 2 ** 32

export function tableDdl(table, { literal, loose }) {
  const { name, layout, columns } = table
  const lines = columns.map(({ name: column, type, fallback, from, storage }) => {
    const more = from
      ? ` GENERATED ALWAYS AS (${from}) ${storage}`
      : fallback === undefined || isWide(type, fallback)
        ? ''
        : ` DEFAULT ${literal(fallback, type)}`
    return `${column} ${type.sql}${more}`
  })
  const create = `CREATE TABLE ${name} (${lines.join(', ')}, PRIMARY KEY (${keyOf(table)})`
  const indexed = columns.filter((column) => column.indexed)
  if (loose) {
    const keys = indexed.map((column) => `, KEY (${column.name})`).join('')
    const parts = ` PARTITION BY RANGE (id) (PARTITION low VALUES LESS THAN (${CHILD_FROM}), PARTITION high VALUES LESS THAN MAXVALUE)`
    const spatial = columns.some(({ type }) => type.family === 'geometry')
    return [`${create}${keys})${layout === 'partitioned' && !spatial ? parts : ''}`]
  }
  const tables = {
    partitioned: [
      `${create}) PARTITION BY RANGE (id)`,
      `CREATE TABLE ${name}_rest PARTITION OF ${name} FOR VALUES FROM (MINVALUE) TO (${CHILD_FROM})`,
      `CREATE TABLE ${name}_child PARTITION OF ${name} FOR VALUES FROM (${CHILD_FROM}) TO (MAXVALUE)`,
    ],
    inherited: [`${create})`, `CREATE TABLE ${name}_child () INHERITS (${name})`],
  }
  return [...(tables[layout] ?? [`${create})`]), ...indexed.map((column) => `CREATE INDEX ON ${name} (${column.name})`)]
}

export const viewDdl = ({ name, passed, rest }) =>
  `CREATE VIEW ${name} AS SELECT ${passed.map((column) => `a.${column}, `).join('')}${rest}`

/** A MySQL database's default collation may change once its tables are made, and the schema does not say so. */
export const laterDdl = ({ recollated }) => (recollated ? ['ALTER DATABASE COLLATE utf8mb4_bin'] : [])

export const USERS_DDL = ['CREATE TABLE users (id int PRIMARY KEY)']

export const worldDdl = ({ tables, views }, vocabulary) => [
  ...tables.flatMap((table) => tableDdl(table, vocabulary)),
  ...views.map(viewDdl),
]

export const script = (statements) => statements.map((statement) => `${statement};\n`).join('')
