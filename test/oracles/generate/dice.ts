import { createHash } from 'node:crypto'
import fc from 'fast-check'

/** Random choices that depend on `path` alone, so that one query of a long run can be made again by itself. */
export function diceFor(...path) {
  const seed = createHash('sha256').update(path.join('/')).digest().readInt32LE()
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 })
  const below = (limit) => stream.next().value % limit
  const chance = (percent) => below(100) < percent
  const pick = (choices) => choices[below(choices.length)]
  return {
    below,
    chance,
    pick,
    shuffled: (items) =>
      items
        .map((item) => [below(2 ** 30), item])
        .toSorted((a, b) => a[0] - b[0])
        .map(([, item]) => item),
    times: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
    /** Runs one of `[weight, make]`. A weight of 0, false or undefined rules it out. */
    oneOf: (...options) => pick(options.flatMap(([weight, make]) => Array(Number(weight || 0)).fill(make)))(),
  }
}
