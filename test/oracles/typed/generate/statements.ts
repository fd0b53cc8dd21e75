import { source } from './filters.ts'
import { reads } from './reads.ts'
import { writes } from './writes.ts'

/** A statement as `{ shape, tree }`, of a shape that matches `only`. A write also has the name of its `target`. */
export function randomStatement(dice, vocabulary, world, only = '') {
  const [item, note, tag] = world.tables
  const context = { dice, vocabulary, world, aliases: 0, weighted: [item, item, item, note, note, tag] }
  const shapes = Object.entries({ ...reads, ...writes }).map(([shape, [weight, make]]) => {
    const draw = () => {
      const written = shape in writes
      const table = shape === 'confine' ? note : dice.pick(written ? [item, note, tag, tag] : context.weighted)
      const first = source(context, { table, stored: written || shape === 'confine' })
      return { shape, tree: make(context, first), target: written ? table.name : undefined }
    }
    return [new RegExp(only).test(shape) && weight, draw]
  })
  return dice.oneOf(...shapes)
}
