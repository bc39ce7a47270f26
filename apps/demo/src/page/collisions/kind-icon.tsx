import { memo, type ReactElement } from 'react'
import type { Kind } from './kinds.js'
import { outline } from './outline.js'

export const KindIcon = memo(function KindIcon({ kind }: { readonly kind: Kind }): ReactElement {
  return (
    <svg className="kind-icon" viewBox="-8 -8 16 16" aria-hidden="true">
      <path style={{ color: `light-dark(${kind.colour.light}, ${kind.colour.dark})` }} d={outline(kind, 7, 0.75)} />
    </svg>
  )
})
