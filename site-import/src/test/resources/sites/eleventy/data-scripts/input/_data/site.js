export default {
  name:
    'A',
  last: "Z"
}
