import { setUpAdd } from './add.js'
import { setUpRotation } from './rotation.js'
import { setUpSearch } from './search.js'

setUpSearch()
setUpAdd()
setUpRotation()
