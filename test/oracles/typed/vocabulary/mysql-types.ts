import mysql from 'mysql2'
import { documents, family, familyOf, moments, numbers, texts, times, uuids, words } from './samples.ts'

const bytes = (hex) => ({ sql: `x'${hex}'` })
const double = (value) => Buffer.from(Float64Array.of(value).buffer).toString('hex')

/** One value of each kind of geometry, as the server stores it. */
function geometries(size) {
  const [a, b, c] = [
    [0, 0],
    [size, 0],
    [0, size],
  ].map((corner) => corner.map(double).join(''))
  const single = [`0101000000${b}`, `010200000002000000${a}${b}`, `01030000000100000004000000${a}${b}${c}${a}`]
  const several = [...single, single[0]].map((part, at) => `010${at + 4}00000001000000${part}`)
  return [...single, ...several].map((shape) => bytes(`00000000${shape}`))
}

const families = {
  number: numbers('tinyint smallint mediumint int bigint decimal float double boolean bit'),
  year: family('year', words('2001 2002 2024'), words('0 1 24 70 1901 2155')),
  text: texts('char varchar tinytext text mediumtext longtext'),
  bytes: family(
    'binary varbinary tinyblob blob mediumblob longblob vector',
    ['1', '2', 'a'],
    ['', 'A', 'a ', '1x', 'abcdef', ...words('00 ff 610000 c328').map(bytes)],
  ),
  moment: moments('date datetime timestamp', [
    '0000-00-00',
    '2024-00-00',
    '1970-01-01 00:00:01',
    '2038-01-19 03:14:07',
  ]),
  time: times('time', ['838:59:59', '-838:59:59', '24:00:00']),
  label: family('enum set', ['low', 'mid', 'top'], ['', '2', 'TOP', 'low,top', 'top,low', 'mid ']),
  json: documents('json'),
  uuid: uuids('uuid'),
  address: family('inet4 inet6', ['10.0.0.1', '10.0.0.2', '::1', '::2'], ['0.0.0.0', '::', '::ffff:10.0.0.1', '0::1']),
  geometry: family(
    'geometry point linestring polygon multipoint multilinestring multipolygon geometrycollection geomcollection',
    [...geometries(1), ...geometries(2)],
    geometries(1e308),
  ),
}

/** The ways to declare a type, where its name alone is not the only one. */
const variants = {
  tinyint: ['tinyint', 'tinyint unsigned'],
  smallint: ['smallint', 'smallint(4) zerofill'],
  int: ['int', 'int unsigned'],
  bigint: ['bigint', 'bigint unsigned'],
  decimal: ['decimal', 'decimal(5,2)', 'decimal(30,10)', 'decimal(4,1) unsigned'],
  float: ['float', 'float(5,2)'],
  bit: ['bit', 'bit(8)', 'bit(64)'],
  char: ['char(3)', 'char(3) COLLATE utf8mb4_nopad_bin'],
  varchar: [
    'varchar(3)',
    'varchar(20)',
    ...words('utf8mb4_bin utf8mb4_unicode_ci latin1_swedish_ci ascii_bin utf8mb3_general_ci').map(
      (name) => `varchar(20) COLLATE ${name}`,
    ),
  ],
  binary: ['binary(3)'],
  varbinary: ['varbinary(8)'],
  vector: ['vector(1)'],
  datetime: ['datetime', 'datetime(3)'],
  timestamp: ['timestamp', 'timestamp(6)'],
  time: ['time', 'time(3)'],
  enum: ["enum('top','low','mid')", "enum('2','mid','low','top') COLLATE utf8mb4_bin"],
  set: ["set('top','low','mid')"],
}

export const declaredTypes = (names) =>
  names.flatMap((name) =>
    (variants[name] ?? [name]).map((sql) => ({ name, sql, ...familyOf(families, name, 'mysql-types.ts') })),
  )

export function literal(value, type) {
  if (value === null) return 'NULL'
  return value.sql ?? (['number', 'year'].includes(type.family) && /\d/.test(value) ? value : mysql.escape(value))
}
