import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { match } from 'match2'

type Cart = { status: 'empty' } | { status: 'open'; items: string[] } | { status: 'paid'; items: string[] }
const initialState: { cart: Cart } = { cart: { status: 'empty' } }

const shop = createSlice({
  name: 'shop',
  initialState,
  reducers: {
    added(state, { payload }: PayloadAction<string>) {
      state.cart = match(state.cart)
        .by('status')
        .returns<Cart>()
        .with(['empty', 'paid'], () => ({ status: 'open', items: [payload] }))
        .with('open', (cart) => ({ ...cart, items: [...cart.items, payload] }))
        .exhaustive()
    },
  },
})

const store = configureStore({ reducer: shop.reducer })
store.dispatch(shop.actions.added('tea'))
store.dispatch(shop.actions.added('milk'))
store.getState().cart // => { status: 'open', items: ['tea', 'milk'] }
