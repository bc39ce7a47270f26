import type { Callback } from '../cases/callback.js'
import { Builder } from '../engine/builder.js'
import type { Case } from '../engine/case.js'
import { compile } from '../engine/compile.js'
import { checkSelectors } from './count.js'

/** A built matcher whose sources are all keys of its first argument. */
export class KeysBuilder extends Builder {
  override by(): never {
    throw new TypeError('.by() must come first')
  }

  override with(...given: unknown[]): this {
    checkSelectors(given, this.sources.length)
    return super.with(...given)
  }

  override when(...given: unknown[]): this {
    checkSelectors(given, this.sources.length, true)
    return super.when(...given)
  }

  override cases(): never {
    throw new TypeError('.cases() takes one key. Use .with()')
  }

  protected override close(cases: readonly Case[]): Callback {
    return compile(this.sources, this.listed, cases, 'keys')
  }
}
