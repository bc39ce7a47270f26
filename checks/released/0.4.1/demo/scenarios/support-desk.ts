import { fromClasses } from '@match2/adapters'
import { matcher2 } from 'match2'

export class Supporter {
  constructor(readonly name: string) {}
}
export class SeniorSupporter extends Supporter {}

export class Problem {
  constructor(readonly summary: string) {}
}
export class SpecialProblem extends Problem {}

export const handle = matcher2<Supporter, Problem>()
  .by(fromClasses({ Supporter, SeniorSupporter }), fromClasses({ Problem, SpecialProblem }))
  .cases({
    Supporter: {
      Problem: ({ name }, { summary }) => `${name} solves "${summary}"`,
      SpecialProblem: ({ name }, { summary }) => `${name} escalates "${summary}"`,
    },
    SeniorSupporter: {
      Problem: ({ name }, { summary }) => `${name} delegates "${summary}"`,
      SpecialProblem: ({ name }, { summary }) => `${name} investigates "${summary}"`,
    },
  })
  .exhaustive()
