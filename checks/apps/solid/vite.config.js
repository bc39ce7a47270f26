import solid from 'vite-plugin-solid'
import { configOf } from '../common/config.js'

export default configOf([solid()], [])
