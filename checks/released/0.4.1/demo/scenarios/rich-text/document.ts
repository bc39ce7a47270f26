/** A leaf has no `type`, as in many editors. */
export interface Text {
  text: string
  bold?: boolean
}

export interface Parent {
  /** Unique among its siblings, and kept when the node moves. */
  id: string
  children: Doc[]
}

export type Doc =
  | Text
  | (Parent & { type: 'article' })
  | (Parent & { type: 'heading' })
  | (Parent & { type: 'paragraph' })
  | (Parent & { type: 'link'; url: string })
  | (Parent & { type: 'spoiler'; summary: string })
