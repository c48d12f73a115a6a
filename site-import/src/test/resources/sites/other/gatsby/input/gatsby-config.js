module.exports = {
  siteMetadata: {title: `Notes`, siteUrl: `https://old.example`},
};
