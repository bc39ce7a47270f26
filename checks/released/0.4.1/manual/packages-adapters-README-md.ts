import { fromClasses, multimethod, renderer } from '@match2/adapters'

const show = renderer(fromClasses({ Date, Number })).to<string>({
  Date: (date) => date.toISOString().slice(0, 10),
  Number: (number) => number.toFixed(1),
})

const add = multimethod<Date | number, Date | number, Date | number>()
  .define(Number, Number, (a, b) => a + b)
  .either(Date, Number, (date, ms) => new Date(date.getTime() + ms))

show(add(1, 2)) // => '3.0'
show(add(86_400_000, new Date(0))) // => '1970-01-02'
add.audit([Date, Number]).missing // => [[Date, Date]]
