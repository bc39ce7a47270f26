import { expect, test } from 'vitest'
import { handle, Problem, SeniorSupporter, SpecialProblem, Supporter } from './support-desk.js'

const answers = (staff, problems) =>
  staff.flatMap((Staff) => problems.map((Kind) => handle(new Staff('S'), new Kind('P'))))
const FOUR = ['S solves "P"', 'S escalates "P"', 'S delegates "P"', 'S investigates "P"']

test('four pairs get four answers', () => {
  expect(answers([Supporter, SeniorSupporter], [Problem, SpecialProblem])).toEqual(FOUR)
})

test('an unlisted subclass on either side behaves as its parent', () => {
  const below = (Parent) => class extends Parent {}
  expect(answers([Supporter, SeniorSupporter].map(below), [Problem, SpecialProblem].map(below))).toEqual(FOUR)
})
