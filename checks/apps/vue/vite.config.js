import vue from '@vitejs/plugin-vue'
import { configOf } from '../common/config.js'

export default configOf([vue()], ['vue'])
