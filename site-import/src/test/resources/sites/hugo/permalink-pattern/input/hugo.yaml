permalinks: {posts: /:year/:monthname/:slug/}
