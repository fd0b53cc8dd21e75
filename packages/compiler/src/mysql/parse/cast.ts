import type { SqlType } from '../../schema/model.ts'
import * as types from '../sql-types.ts'
import type { Cursor } from './cursor.ts'
import { codingNamed, parseCharset, parseCodingName, parseSizes } from './data-type.ts'
import { LENIENT, STRICT, type Traits } from './operation.ts'

interface CastTarget {
  readonly sql: string
  readonly type: SqlType
  readonly traits: Traits
}

export function convertedType(coding: types.Coding): SqlType {
  return coding.charset === 'binary'
    ? types.BLOB
    : types.withoutEquality(types.textType('longtext', codingNamed(coding)))
}

export function parseCastTarget(cursor: Cursor): CastTarget {
  const sign = cursor.accept('SIGNED', 'UNSIGNED')
  if (cursor.accept('INTEGER', 'INT') ?? sign) {
    return { sql: sign ?? 'SIGNED', type: sign === 'UNSIGNED' ? types.UNSIGNED : types.BIGINT, traits: STRICT }
  }
  cursor.refuse(['JSON'], "MariaDB has no such cast. Write JSON_EXTRACT(value, '$').")
  const name = cursor.expect('CHAR', 'VARCHAR', 'BINARY', 'DECIMAL', 'DOUBLE', 'FLOAT', 'DATE', 'DATETIME', 'TIME')
  const sizes = parseSizes(cursor)
  const sql = sizes.length > 0 ? `${name}(${sizes.join(',')})` : name
  const declared = sql.toLowerCase()
  switch (name) {
    case 'CHAR':
    case 'VARCHAR': {
      const charset = cursor.accept('CHARACTER SET', 'CHARSET') && parseCharset(cursor)
      const collation = cursor.accept('COLLATE') && parseCodingName(cursor)
      const type = convertedType({ charset, collation })
      return { sql: sql + types.codingClause({ charset, collation }), type, traits: charset ? LENIENT : STRICT }
    }
    case 'BINARY':
      return { sql, type: types.BLOB, traits: STRICT }
    case 'DECIMAL':
      return { sql, type: types.decimalType(declared, sizes[1] ?? 0), traits: STRICT }
    case 'DOUBLE':
    case 'FLOAT':
      return { sql, type: types.floatType(declared), traits: STRICT }
    case 'DATE':
      return { sql, type: types.DATE, traits: LENIENT }
    case 'DATETIME':
      return { sql, type: types.datetimeType(declared), traits: LENIENT }
    case 'TIME':
      return { sql, type: types.timeType(declared), traits: LENIENT }
  }
}
