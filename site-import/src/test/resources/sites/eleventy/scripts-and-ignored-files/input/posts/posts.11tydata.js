export default {
  tags: ["posts"],
  permalink: (data) => `/read/${data.page.fileSlug}/index.html`,
};
