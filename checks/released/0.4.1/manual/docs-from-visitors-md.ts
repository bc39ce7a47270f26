interface Visitor<Result> {
  visitNum(node: Num): Result
  visitAdd(node: Add): Result
}
class Num {
  readonly value: number
  constructor(value: number) {
    this.value = value
  }
  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitNum(this)
  }
}
class Add {
  readonly terms: (Num | Add)[]
  constructor(terms: (Num | Add)[]) {
    this.terms = terms
  }
  accept<Result>(visitor: Visitor<Result>): Result {
    return visitor.visitAdd(this)
  }
}

const printer: Visitor<string> = {
  visitNum: ({ value }) => `${value}`,
  visitAdd: ({ terms }) => terms.map((term) => term.accept(printer)).join(' + '),
}

// Next block
import { fromClasses, renderer } from '@match2/adapters'

const Nodes = fromClasses({ Num, Add })

const show = renderer(Nodes).to<string>({
  Num: ({ value }) => `${value}`,
  Add: ({ terms }, { render }) => terms.map(render).join(' + '),
})

const sum = new Add([new Num(1), new Num(2)])
show(sum) // => sum.accept(printer)
