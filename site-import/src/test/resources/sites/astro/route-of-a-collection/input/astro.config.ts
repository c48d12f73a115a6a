export default {base: '/b'}
