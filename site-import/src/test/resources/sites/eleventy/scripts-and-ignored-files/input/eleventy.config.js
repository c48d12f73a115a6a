export default function (config) {
  config.ignores.add("posts/old");
}
